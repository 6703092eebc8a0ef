"""Several interpreters in one process (PEP 734). Each is a copy of the runtime on a worker thread."""

from collections.abc import Callable, Mapping
from types import FunctionType

import _hub
from _interpreters import ExecutionFailed, InterpreterError, InterpreterNotFoundError, NotShareableError
from _workers import life, line
from concurrent.interpreters._handles import Handle
from concurrent.interpreters._queues import Queue, QueueEmpty, QueueFull
from concurrent.interpreters._queues import create as create_queue
from concurrent.interpreters._requests import CallThread, Request, state_of
from concurrent.interpreters._serving import serve

__all__ = [
    "ExecutionFailed",
    "Interpreter",
    "InterpreterError",
    "InterpreterNotFoundError",
    "NotShareableError",
    "Queue",
    "QueueEmpty",
    "QueueFull",
    "create",
    "create_queue",
    "get_current",
    "get_main",
    "is_shareable",
    "list_all",
]

_handles: dict[int, Interpreter] = {}


class Interpreter(Handle):
    """There is one of these for each id."""

    def __new__(cls, id: int, /) -> Interpreter:
        if not isinstance(id, int):
            raise TypeError(f"id must be an int, got {id!r}")
        if id not in _handles:
            if id not in (0, _hub.me):
                state_of(id)
            handle = _handles[id] = super().__new__(cls)
            handle._id = int(id)
        return _handles[id]

    @property
    def whence(self) -> str:
        return "_interpreters module" if self._id else "runtime init"

    def is_running(self) -> bool:
        return self._id == _hub.me or state_of(self._id) == "running"

    def close(self) -> None:
        if self._id == _hub.me:
            raise InterpreterError("cannot destroy the current interpreter")
        if state_of(self._id, claims=True) == "running":
            raise InterpreterError("interpreter running")
        _hub.poll()
        ended = []
        line.on_exit[self._id] = lambda code, fault: ended.append(code)
        _hub.tell("send", self._id, "close", None)
        line.wait_until(lambda: ended)

    def prepare_main(self, ns: Mapping[str, object] | None = None, /, **kwargs: object) -> None:
        """Binds copies of the values in the interpreter's `__main__`."""
        Request(self._id, "bind", dict(ns or {}, **kwargs)).result()

    def exec(self, code: str | bytes | FunctionType, /) -> None:
        """Runs source text, or the body of a function, in the interpreter's `__main__`."""
        if isinstance(code, (str, bytes)):
            Request(self._id, "source", code).result()
        elif isinstance(code, FunctionType):
            Request(self._id, "function", _as_script(code)).result()
        else:
            raise TypeError(f"unsupported script {code!r}")

    def call(self, callable: Callable[..., object], /, *args: object, **kwargs: object) -> object:
        return self._begin(callable, args, kwargs).result()

    def call_in_thread(self, callable: Callable[..., object], /, *args: object, **kwargs: object) -> CallThread:
        return CallThread(self._begin(callable, args, kwargs))

    def _begin(self, function: Callable[..., object], args: tuple, kwargs: dict[str, object]) -> Request:
        if not callable(function):
            raise TypeError(f"expected a callable, got {function!r}")
        return Request(self._id, "call", (function, args, kwargs))


def _as_script(function: FunctionType) -> tuple[str, str]:
    code = function.__code__
    if code.co_argcount or code.co_kwonlyargcount or code.co_flags & 0b1100:
        raise ValueError("code with args not supported")
    script = _hub.script_of(function, True)
    if script is None:
        raise ValueError(
            "exec() takes a function only if it has no closure, and only under `py2js run`: pass source text, or use call()"
        )
    return script, code.co_filename


def create() -> Interpreter:
    return Interpreter(life.start("interpreter", serve, ()))


def list_all() -> list[Interpreter]:
    return [Interpreter(id) for id in _hub.ask("interpreters")]


def get_current() -> Interpreter:
    return Interpreter(_hub.me)


def get_main() -> Interpreter:
    return Interpreter(0)


def is_shareable(obj: object) -> bool:
    """Whether CPython would send the object without pickling it."""
    return obj is None or type(obj) in (bool, int, float, str, bytes, tuple, Queue)
