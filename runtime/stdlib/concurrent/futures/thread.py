"""ThreadPoolExecutor on the one real thread.

A worker ends when it runs out of work, instead of waiting for more, and also after each item: the caller, which is
below it on the stack, may be waiting for just that item.
"""

import _thread
import itertools
import os
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import _base
from types import GenericAlias

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class BrokenThreadPool(_base.BrokenExecutor):
    """A worker's initializer failed."""


class _WorkItem:
    __class_getitem__ = classmethod(GenericAlias)

    def __init__(self, future: _base.Future, fn: Callable[..., object], args: tuple, kwargs: dict[str, object]) -> None:
        self.future = future
        self.fn = fn
        self.args = args
        self.kwargs = kwargs

    def run(self) -> None:
        if not self.future.set_running_or_notify_cancel():
            return
        try:
            result = self.fn(*self.args, **self.kwargs)
        except BaseException as error:
            self.future.set_exception(error)
        else:
            self.future.set_result(result)


class _Worker(threading.Thread):
    def __init__(self, pool: "ThreadPoolExecutor", name: str, storage: object) -> None:
        super().__init__(name=name, daemon=False)
        self._pool = pool
        self._storage = storage

    def run(self) -> None:
        self._pool._work(self)


class ThreadPoolExecutor(_base.Executor):
    BROKEN = BrokenThreadPool

    _counter = itertools.count().__next__

    def __init__(
        self,
        max_workers: int | None = None,
        thread_name_prefix: str = "",
        initializer: Callable[..., object] | None = None,
        initargs: tuple = (),
    ) -> None:
        if max_workers is None:
            max_workers = min(32, (os.process_cpu_count() or 1) + 4)
        if max_workers <= 0:
            raise ValueError("max_workers must be greater than 0")
        if initializer is not None and not callable(initializer):
            raise TypeError("initializer must be a callable")
        self._max_workers = max_workers
        self._thread_name_prefix = thread_name_prefix or f"ThreadPoolExecutor-{self._counter()}"
        self._initializer = initializer
        self._initargs = initargs
        self._items: deque[_WorkItem] = deque()
        self._threads: set[threading.Thread] = set()
        # Each worker is a series of threads, which share one name and one set of `threading.local` values.
        self._idle: list[tuple[str, object]] = []
        self._worker_count = 0
        self._waiting_count = 0
        self._broken: str | None = None
        self._shutdown = False

    def submit(self, fn: Callable[..., object], /, *args: Any, **kwargs: Any) -> _base.Future:
        if self._broken:
            raise self.BROKEN(self._broken)
        if self._shutdown:
            raise RuntimeError("cannot schedule new futures after shutdown")
        future = _base.Future()
        self._items.append(_WorkItem(future, fn, args, kwargs))
        self._start_worker()
        return future

    def _start_worker(self) -> None:
        if self._waiting_count >= len(self._items):
            return
        if self._idle:
            name, storage = self._idle.pop()
        elif self._worker_count < self._max_workers:
            name, storage = f"{self._thread_name_prefix}_{self._worker_count}", None
            self._worker_count += 1
        else:
            return
        worker = _Worker(self, name, storage)
        self._threads.add(worker)
        self._waiting_count += 1
        worker.start()

    def _work(self, worker: _Worker) -> None:
        self._waiting_count -= 1
        storage = _thread._continue_as(worker._storage)  # pyright: ignore[reportAttributeAccessIssue]
        try:
            if worker._storage is None and self._initializer is not None:
                self._initialize(self._initializer)
            if self._items:
                self._items.popleft().run()
        finally:
            self._threads.discard(worker)
            self._idle.append((worker.name, storage))
            self._start_worker()

    def _initialize(self, initializer: Callable[..., object]) -> None:
        try:
            initializer(*self._initargs)
        except BaseException:
            _base.LOGGER.critical("Exception in initializer:", exc_info=True)
            self._broken = "A thread initializer failed, the thread pool is not usable anymore"
            while self._items:
                future = self._items.popleft().future
                if not future.cancelled():
                    future.set_exception(self.BROKEN(self._broken))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._shutdown = True
        while cancel_futures and len(self._items) > self._waiting_count:
            self._items.pop().future.cancel()
        while wait and self._threads:
            next(iter(self._threads)).join()
