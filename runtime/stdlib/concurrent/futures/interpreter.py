"""InterpreterPoolExecutor: each worker is an interpreter on a thread of its own."""

from collections.abc import Callable
from concurrent.futures.thread import BrokenThreadPool

from _interpreters import ExecutionFailed
from _workers import sharing
from _workers.crew import UNSENDABLE, Crew
from _workers.executor import Future, WorkerExecutor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class BrokenInterpreterPool(BrokenThreadPool):
    """A worker's initializer failed, or a worker ended while the pool needed it."""


class InterpreterPoolExecutor(WorkerExecutor):
    BROKEN = BrokenInterpreterPool

    def __init__(
        self,
        max_workers: int | None = None,
        thread_name_prefix: str = "",
        initializer: Callable[..., object] | None = None,
        initargs: tuple = (),
    ) -> None:
        super().__init__(max_workers, initializer)
        self._crew = Crew("interpreter", self._max_workers, initializer, initargs, None, lambda: None)

    def submit(self, fn: Callable[..., object], /, *args: object, **kwargs: object) -> Future:
        if isinstance(fn, str):
            raise TypeError("scripts not supported")
        return super().submit(fn, *args, **kwargs)

    def _failure(self, outcome: int, value: Any, summary: list[str] | None) -> BaseException:
        error = value[0] if outcome == UNSENDABLE else value
        if summary is not None:
            error.__cause__ = ExecutionFailed(sharing.exception_info(*summary))
        return error

    def _breakage(self, reason: str, was_pending: bool) -> BrokenInterpreterPool:
        return BrokenInterpreterPool(f"An interpreter was lost ({reason}), the pool is not usable anymore")
