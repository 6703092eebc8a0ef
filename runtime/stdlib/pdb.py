"""Python's debugger, as far as it can be had: stopping hands over to the JavaScript debugger that is attached."""

import sys
from types import FrameType, TracebackType
from typing import NoReturn, TextIO

from _debugging import stop

__all__ = ["Pdb", "help", "pm", "post_mortem", "run", "runcall", "runctx", "runeval", "set_trace"]


def _refuse(feature: str) -> NoReturn:
    raise NotImplementedError(
        f"py2js does not support {feature}, since it has no bytecode to trace: "
        "call breakpoint() and start the program with `py2js run --inspect`"
    )


def _stop(commands: list[str] | None) -> None:
    if commands:
        _refuse("pdb's commands")
    stop()


class Pdb:
    """Only `set_trace` does anything. The class is here for the tools that derive from it, as `doctest` does."""

    prompt = "(Pdb) "

    def __init__(
        self,
        completekey: str = "tab",
        stdin: TextIO | None = None,
        stdout: TextIO | None = None,
        skip: object = None,
        nosigint: bool = False,
        readrc: bool = True,
        mode: str | None = None,
        backend: str | None = None,
        colorize: bool = False,
    ) -> None:
        self.stdin = stdin or sys.stdin
        self.stdout = stdout or sys.stdout

    def reset(self) -> None:
        """There is no trace to forget."""

    def set_continue(self) -> None:
        """There is no trace to end."""

    def set_trace(self, frame: FrameType | None = None, *, commands: list[str] | None = None) -> None:
        _stop(commands)

    def interaction(self, frame: FrameType | None, tb_or_exc: TracebackType | BaseException | None) -> NoReturn:
        _refuse("pdb's prompt")

    def run(self, *args: object, **kwargs: object) -> NoReturn:
        _refuse("running code under pdb")

    runcall = runctx = runeval = run


def set_trace(*, header: str | None = None, commands: list[str] | None = None) -> None:
    """Stops in the attached debugger, at the caller's line."""
    if header is not None:
        print(header)
    _stop(commands)


def run(*args: object, **kwargs: object) -> NoReturn:
    _refuse("running code under pdb")


runcall = runctx = runeval = run


def post_mortem(t: TracebackType | BaseException | None = None) -> NoReturn:
    _refuse("post-mortem debugging")


def pm() -> NoReturn:
    _refuse("post-mortem debugging")


def help() -> NoReturn:
    _refuse("pdb's commands")


if __name__ == "__main__":
    sys.exit("py2js has no `-m pdb`: start the program with `py2js run --inspect`")
