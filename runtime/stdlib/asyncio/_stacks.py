"""`Task.print_stack`."""

import traceback
from _asyncio import Task
from types import FrameType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TextIO


def print_task_stack(task: Task, frames: list[FrameType], file: TextIO | None) -> None:
    error = task._exception
    if frames:
        print(f"{'Stack' if error is None else 'Traceback'} for {task!r} (most recent call last):", file=file)
    else:
        print(f"No stack for {task!r}", file=file)
    traceback.print_list(traceback.StackSummary.extract((frame, frame.f_lineno) for frame in frames), file=file)
    if error is not None:
        print(*traceback.format_exception_only(error), sep="", end="", file=file)
