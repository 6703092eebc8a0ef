"""The base of debuggers. Test runners import it for `BdbQuit`, but there is no bytecode for a debugger to trace."""

from typing import NoReturn

__all__ = ["Bdb", "BdbQuit"]


class BdbQuit(Exception):
    """Leaves a debugger."""


class Bdb:
    def __init__(self, *args: object, **kwargs: object) -> NoReturn:
        raise NotImplementedError(
            "py2js does not support bdb.Bdb, since it has no bytecode to trace: "
            "call breakpoint() and start the program with `py2js run --inspect`"
        )
