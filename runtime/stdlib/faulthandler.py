"""Prints the stack on request. Compiled code cannot fault, so `enable` has nothing to watch for."""

import os
import sys
from typing import IO, NoReturn

_is_enabled = False


def _descriptor(file: IO | int | None) -> int:
    if isinstance(file, int):
        return file
    stream = sys.stderr if file is None else file
    stream.flush()
    return stream.fileno()


def enable(file: IO | int | None = None, all_threads: bool = True, c_stack: bool = True) -> None:
    global _is_enabled
    _descriptor(file)
    _is_enabled = True


def disable() -> bool:
    global _is_enabled
    was_enabled, _is_enabled = _is_enabled, False
    return was_enabled


def is_enabled() -> bool:
    return _is_enabled


def dump_traceback(file: IO | int | None = None, all_threads: bool = True) -> None:
    lines = ["Stack (most recent call first):\n"]
    frame = sys._getframe(1)
    while frame is not None:
        lines.append(f'  File "{frame.f_code.co_filename}", line {frame.f_lineno} in {frame.f_code.co_name}\n')
        frame = frame.f_back
    os.write(_descriptor(file), "".join(lines).encode("ascii", "backslashreplace"))


def dump_traceback_later(timeout: float, repeat: bool = False, file: IO | int | None = None, exit: bool = False) -> NoReturn:
    raise NotImplementedError("py2js does not support faulthandler.dump_traceback_later: nothing can interrupt a program")


def cancel_dump_traceback_later() -> None:
    """There is never one to cancel."""
