"""The one context, `spawn`."""

import os
from collections.abc import Callable

from . import process

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import pool, queues, synchronize


class ProcessError(Exception):
    pass


class BufferTooShort(ProcessError):
    pass


class TimeoutError(ProcessError):
    pass


class AuthenticationError(ProcessError):
    pass


class SpawnProcess(process.Process):
    pass


def _unsupported(name: str) -> Callable[..., None]:
    def refuse(*args: object, **kwargs: object) -> None:
        raise NotImplementedError(
            f"py2js does not support multiprocessing.{name}: pass values through a Queue, or return them from a Pool"
        )

    return refuse


class SpawnContext:
    ProcessError = ProcessError
    BufferTooShort = BufferTooShort
    TimeoutError = TimeoutError
    AuthenticationError = AuthenticationError
    Process = SpawnProcess
    current_process = staticmethod(process.current_process)
    parent_process = staticmethod(process.parent_process)
    active_children = staticmethod(process.active_children)

    Array = _unsupported("Array")
    Barrier = _unsupported("Barrier")
    Condition = _unsupported("Condition")
    Manager = _unsupported("Manager")
    Pipe = _unsupported("Pipe")
    RawArray = _unsupported("RawArray")
    RawValue = _unsupported("RawValue")
    Value = _unsupported("Value")

    def Pool(
        self,
        processes: int | None = None,
        initializer: Callable[..., object] | None = None,
        initargs: tuple = (),
        maxtasksperchild: int | None = None,
    ) -> pool.Pool:
        from .pool import Pool

        return Pool(processes, initializer, initargs, maxtasksperchild)

    def Queue(self, maxsize: int = 0) -> queues.Queue:
        from .queues import Queue

        return Queue(maxsize)

    def JoinableQueue(self, maxsize: int = 0) -> queues.JoinableQueue:
        from .queues import JoinableQueue

        return JoinableQueue(maxsize)

    def SimpleQueue(self) -> queues.SimpleQueue:
        from .queues import SimpleQueue

        return SimpleQueue()

    def Lock(self) -> synchronize.Lock:
        from .synchronize import Lock

        return Lock()

    def RLock(self) -> synchronize.RLock:
        from .synchronize import RLock

        return RLock()

    def Semaphore(self, value: int = 1) -> synchronize.Semaphore:
        from .synchronize import Semaphore

        return Semaphore(value)

    def BoundedSemaphore(self, value: int = 1) -> synchronize.BoundedSemaphore:
        from .synchronize import BoundedSemaphore

        return BoundedSemaphore(value)

    def Event(self) -> synchronize.Event:
        from .synchronize import Event

        return Event()

    def cpu_count(self) -> int:
        return os.cpu_count() or 1

    def freeze_support(self) -> None:
        """Only a frozen Windows program needs this."""

    def get_all_start_methods(self) -> list[str]:
        return ["spawn"]

    def get_start_method(self, allow_none: bool = False) -> str:
        return "spawn"

    def set_start_method(self, method: str | None, force: bool = False) -> None:
        self.get_context(method)

    def get_context(self, method: str | None = None) -> SpawnContext:
        # A fork server's children import the main script too, so a program cannot tell the two apart.
        if method not in (None, "spawn", "forkserver"):
            hint = ": py2js cannot fork, so use 'spawn'" if method == "fork" else ""
            raise ValueError(f"cannot find context for {method!r}{hint}")
        return self
