"""Locks and events between processes. Each is a shared queue of tokens."""

import _thread

import _hub
from _workers import shared_queue


class Semaphore:
    _TOO_MANY = "semaphore or lock released too many times"

    def __init__(self, value: int = 1, *, ctx: object = None) -> None:
        self._fill(value, 0)

    def _fill(self, value: int, limit: int) -> None:
        if value < 0:
            raise ValueError("semaphore initial value must be >= 0")
        self._id = shared_queue.create(limit)
        for _ in range(value):
            _hub.tell("put", self._id, None, "stays")

    def acquire(self, block: bool = True, timeout: float | None = None) -> bool:
        return shared_queue.get(self._id, timeout if block else 0) != "empty"

    def release(self) -> None:
        if shared_queue.put(self._id, None, 0) == "full":
            raise ValueError(self._TOO_MANY)

    def get_value(self) -> int:
        return shared_queue.size(self._id)

    def locked(self) -> bool:
        return self.get_value() == 0

    def __enter__(self) -> bool:
        return self.acquire()

    def __exit__(self, *exc_info: object) -> None:
        self.release()


class BoundedSemaphore(Semaphore):
    def __init__(self, value: int = 1, *, ctx: object = None) -> None:
        self._fill(value, value)


class Lock(Semaphore):
    def __init__(self, *, ctx: object = None) -> None:
        self._fill(1, 1)


class RLock(Lock):
    _owner: tuple[int, int] | None = None
    _depth = 0

    def acquire(self, block: bool = True, timeout: float | None = None) -> bool:
        me = _hub.me, _thread.get_ident()
        if self._owner != me:
            if not super().acquire(block, timeout):
                return False
            self._owner, self._depth = me, 0
        self._depth += 1
        return True

    def release(self) -> None:
        if self._owner != (_hub.me, _thread.get_ident()):
            raise AssertionError("attempt to release recursive lock not owned by thread")
        self._depth -= 1
        if self._depth == 0:
            self._owner = None
            super().release()


class Event:
    def __init__(self, *, ctx: object = None) -> None:
        self._id = shared_queue.create(1)

    def is_set(self) -> bool:
        return shared_queue.size(self._id) > 0

    def set(self) -> None:
        shared_queue.put(self._id, None, 0)

    def clear(self) -> None:
        shared_queue.get(self._id, 0)

    def wait(self, timeout: float | None = None) -> bool:
        return shared_queue.get(self._id, timeout, only_looks=True) != "empty"
