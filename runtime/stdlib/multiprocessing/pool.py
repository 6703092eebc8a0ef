"""Pools of workers."""

import functools
import itertools
import os
from collections.abc import Callable, Iterable, Iterator

import _hub
from _workers.crew import BROKEN, RETURNED, UNSENDABLE, Crew

from ._results import ApplyResult, Callback, IMapIterator, IMapUnorderedIterator, MapResult
from .context import ProcessError
from .process import next_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from concurrent.futures import Future
    from typing import Any

__all__ = ["Pool", "ThreadPool"]

AsyncResult = ApplyResult

RUN, CLOSE, TERMINATE = "RUN", "CLOSE", "TERMINATE"
_CHUNKS_PER_WORKER = 4
# How far `imap` reads ahead of its results.
_WINDOW_PER_WORKER = 64

type Function = Callable[..., object]
type Deliver = Callable[[bool, object], None]


class RemoteTraceback(Exception):
    def __init__(self, tb: str) -> None:
        self.tb = tb

    def __str__(self) -> str:
        return self.tb


class MaybeEncodingError(Exception):
    """A result could not be pickled."""

    def __init__(self, exc: str, value: str) -> None:
        super().__init__(exc, value)
        self.exc, self.value = exc, value

    def __str__(self) -> str:
        return f"Error sending result: '{self.value}'. Reason: '{self.exc}'"


def mapstar(function: Function, chunk: tuple) -> list:
    return [function(item) for item in chunk]


def starmapstar(function: Function, chunk: tuple) -> list:
    return [function(*args) for args in chunk]


class Pool:
    def __init__(
        self,
        processes: int | None = None,
        initializer: Function | None = None,
        initargs: tuple = (),
        maxtasksperchild: int | None = None,
        context: object = None,
    ) -> None:
        if processes is None:
            processes = os.process_cpu_count() or 1
        if processes < 1:
            raise ValueError("Number of processes must be at least 1")
        if maxtasksperchild is not None and (not isinstance(maxtasksperchild, int) or maxtasksperchild <= 0):
            raise ValueError("maxtasksperchild must be a positive int or None")
        if initializer is not None and not callable(initializer):
            raise TypeError("initializer must be a callable")
        self._processes = processes
        self._state = RUN
        self._unfinished = 0
        self._open(initializer, initargs, maxtasksperchild)

    def _open(self, initializer: Function | None, initargs: tuple, most_calls: int | None) -> None:
        name_worker = functools.partial(next_name, "SpawnPoolWorker")
        self._crew = Crew("process", self._processes, initializer, initargs, most_calls, name_worker)
        self._crew.is_awaited = False
        self._crew.hire(self._processes)

    def _dispatch(self, function: Function, args: tuple, kwargs: dict, deliver: Deliver) -> None:
        def settle(outcome: int, value: Any, summary: list[str] | None) -> None:
            if outcome == BROKEN:
                value = ProcessError(f"a worker of the pool was lost, so the pool is not usable anymore: {value}")
            elif outcome == UNSENDABLE:
                value = MaybeEncodingError(repr(value[0]), value[1])
            elif summary is not None:
                value.__cause__ = RemoteTraceback(f'\n"""\n{summary[-1]}"""')
            deliver(outcome == RETURNED, value)

        self._crew.submit(function, args, kwargs, settle)

    def _stop(self) -> None:
        self._crew.abandon("the pool was terminated")
        self._crew.join()

    def _retire(self) -> None:
        self._crew.close()
        self._crew.join()

    def _send(self, function: Function, args: tuple, kwargs: dict, deliver: Deliver) -> None:
        def finish(success: bool, value: object) -> None:
            try:
                # The calls that `terminate` cuts short never get a result, and their callbacks never run.
                if self._state != TERMINATE:
                    deliver(success, value)
            finally:
                self._unfinished -= 1

        self._unfinished += 1
        self._dispatch(function, args, kwargs, finish)

    def _check_running(self) -> None:
        if self._state != RUN:
            raise ValueError("Pool not running")

    def apply(self, func: Function, args: tuple = (), kwds: dict | None = None) -> object:
        return self.apply_async(func, args, kwds).get()

    def apply_async(
        self,
        func: Function,
        args: tuple = (),
        kwds: dict | None = None,
        callback: Callback = None,
        error_callback: Callback = None,
    ) -> ApplyResult:
        self._check_running()
        result = ApplyResult(callback, error_callback)
        self._send(func, args, kwds or {}, result._set)
        return result

    def map(self, func: Function, iterable: Iterable[object], chunksize: int | None = None) -> list:
        return self.map_async(func, iterable, chunksize).get()

    def starmap(self, func: Function, iterable: Iterable[Iterable[object]], chunksize: int | None = None) -> list:
        return self.starmap_async(func, iterable, chunksize).get()

    def map_async(
        self,
        func: Function,
        iterable: Iterable[object],
        chunksize: int | None = None,
        callback: Callback = None,
        error_callback: Callback = None,
    ) -> MapResult:
        return self._map(mapstar, func, iterable, chunksize, callback, error_callback)

    def starmap_async(
        self,
        func: Function,
        iterable: Iterable[Iterable[object]],
        chunksize: int | None = None,
        callback: Callback = None,
        error_callback: Callback = None,
    ) -> MapResult:
        return self._map(starmapstar, func, iterable, chunksize, callback, error_callback)

    def _map(
        self, mapper: Function, func: Function, iterable: Iterable[object], chunksize: int | None, *callbacks: Callback
    ) -> MapResult:
        self._check_running()
        items = list(iterable)
        if chunksize is None:
            chunksize = -(-len(items) // (self._processes * _CHUNKS_PER_WORKER))
        chunks = list(itertools.batched(items, chunksize)) if items else []
        result = MapResult(len(chunks), *callbacks)
        for index, chunk in enumerate(chunks):
            self._send(mapper, (func, chunk), {}, functools.partial(result._set_chunk, index))
        return result

    def imap(self, func: Function, iterable: Iterable[object], chunksize: int = 1) -> Iterator[object]:
        return self._imap(IMapIterator, func, iterable, chunksize)

    def imap_unordered(self, func: Function, iterable: Iterable[object], chunksize: int = 1) -> Iterator[object]:
        return self._imap(IMapUnorderedIterator, func, iterable, chunksize)

    def _imap(self, cls: type[IMapIterator], func: Function, iterable: Iterable[object], chunksize: int) -> IMapIterator:
        self._check_running()
        if chunksize < 1:
            raise ValueError(f"Chunksize must be 1+, not {chunksize!r}")

        def send(chunk: tuple, deliver: Deliver) -> None:
            self._send(mapstar, (func, chunk), {}, deliver)

        return cls(itertools.batched(iterable, chunksize), send, self._processes * _WINDOW_PER_WORKER)

    def close(self) -> None:
        if self._state == RUN:
            self._state = CLOSE

    def terminate(self) -> None:
        _hub.poll()
        self._state = TERMINATE
        self._stop()

    def join(self) -> None:
        if self._state == RUN:
            raise ValueError("Pool is still running")
        if self._state == CLOSE:
            _hub.wait_until(lambda: self._unfinished == 0, None)
            self._retire()

    def __enter__(self) -> Pool:
        self._check_running()
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.terminate()

    def __repr__(self) -> str:
        cls = type(self)
        return f"<{cls.__module__}.{cls.__qualname__} state={self._state} pool_size={self._processes}>"

    def __reduce__(self) -> tuple:
        raise NotImplementedError("pool objects cannot be passed between processes or pickled")


class ThreadPool(Pool):
    """The same methods, on threads that share the one real thread."""

    def __init__(self, processes: int | None = None, initializer: Function | None = None, initargs: tuple = ()) -> None:
        super().__init__(processes, initializer, initargs)

    def _open(self, initializer: Function | None, initargs: tuple, most_calls: int | None) -> None:
        from concurrent.futures.thread import ThreadPoolExecutor

        self._executor = ThreadPoolExecutor(self._processes, initializer=initializer, initargs=initargs)

    def _dispatch(self, function: Function, args: tuple, kwargs: dict, deliver: Deliver) -> None:
        def settle(future: Future) -> None:
            if not future.cancelled():
                error = future.exception()
                deliver(error is None, future.result() if error is None else error)

        self._executor.submit(function, *args, **kwargs).add_done_callback(settle)

    def _stop(self) -> None:
        self._executor.shutdown(wait=False, cancel_futures=True)

    def _retire(self) -> None:
        self._executor.shutdown()
