"""Queues between processes."""

import pickle
from queue import Empty, Full
from types import GenericAlias

from _workers import pickling, shared_queue


class Queue:
    __class_getitem__ = classmethod(GenericAlias)

    def __init__(self, maxsize: int = 0, *, ctx: object = None) -> None:
        self._maxsize = maxsize
        self._id = shared_queue.create(maxsize)
        self._closed = False

    def _check_open(self) -> None:
        if self._closed:
            raise ValueError(f"Queue {self!r} is closed")

    def put(self, obj: object, block: bool = True, timeout: float | None = None) -> None:
        self._check_open()
        if shared_queue.put(self._id, pickling.dumps(obj), timeout if block else 0) == "full":
            raise Full

    def get(self, block: bool = True, timeout: float | None = None) -> object:
        self._check_open()
        item = shared_queue.get(self._id, timeout if block else 0)
        if item == "empty":
            raise Empty
        return pickle.loads(item[1])  # pyright: ignore[reportArgumentType]

    def put_nowait(self, obj: object) -> None:
        self.put(obj, False)

    def get_nowait(self) -> object:
        return self.get(False)

    def qsize(self) -> int:
        return shared_queue.size(self._id)

    def empty(self) -> bool:
        return self.qsize() == 0

    def full(self) -> bool:
        return 0 < self._maxsize <= self.qsize()

    def close(self) -> None:
        self._closed = True

    def join_thread(self) -> None:
        """An item has left by the time that `put` returns, so there is no thread to wait for."""

    cancel_join_thread = join_thread


class SimpleQueue(Queue):
    def __init__(self, *, ctx: object = None) -> None:
        super().__init__()


class JoinableQueue(Queue):
    def __init__(self, maxsize: int = 0, *, ctx: object = None) -> None:
        super().__init__(maxsize)
        # Holds a token for each item that is not done.
        self._unfinished = shared_queue.create()

    def put(self, obj: object, block: bool = True, timeout: float | None = None) -> None:
        shared_queue.put(self._unfinished, None)
        try:
            super().put(obj, block, timeout)
        except BaseException:
            self.task_done()
            raise

    def task_done(self) -> None:
        if shared_queue.get(self._unfinished, 0) == "empty":
            raise ValueError("task_done() called too many times")

    def join(self) -> None:
        shared_queue.wait_until_empty(self._unfinished)
