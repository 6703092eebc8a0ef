"""ProcessPoolExecutor, on worker threads that act as spawned processes."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import _base

from _workers.crew import UNSENDABLE, Crew
from _workers.executor import WorkerExecutor
from multiprocessing.process import next_name  # pyright: ignore[reportAttributeAccessIssue]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class BrokenProcessPool(_base.BrokenExecutor):
    """A worker ended while the pool needed it."""


class _RemoteTraceback(Exception):
    def __init__(self, tb: str) -> None:
        self.tb = tb

    def __str__(self) -> str:
        return self.tb


def _call_each(function: Callable[..., object], chunk: tuple[tuple, ...]) -> list:
    return [function(*args) for args in chunk]


def _flatten(chunks: Iterator[list]) -> Iterator[object]:
    for chunk in chunks:
        yield from chunk


class ProcessPoolExecutor(WorkerExecutor):
    def __init__(
        self,
        max_workers: int | None = None,
        mp_context: object = None,
        initializer: Callable[..., object] | None = None,
        initargs: tuple = (),
        *,
        max_tasks_per_child: int | None = None,
    ) -> None:
        super().__init__(max_workers, initializer)
        if max_tasks_per_child is not None:
            if not isinstance(max_tasks_per_child, int):
                raise TypeError("max_tasks_per_child must be an integer")
            if max_tasks_per_child <= 0:
                raise ValueError("max_tasks_per_child must be >= 1")
        self._crew = Crew(
            "process", self._max_workers, initializer, initargs, max_tasks_per_child, lambda: next_name("SpawnProcess")
        )

    def _failure(self, outcome: int, value: Any, summary: list[str] | None) -> BaseException:
        error = value[0] if outcome == UNSENDABLE else value
        if summary is not None:
            error.__cause__ = _RemoteTraceback(f'\n"""\n{summary[-1]}"""')
        return error

    def _breakage(self, reason: str, was_pending: bool) -> BrokenProcessPool:
        error = BrokenProcessPool(
            "A process in the process pool was terminated abruptly while the future was running or pending."
            if was_pending
            else "A child process terminated abruptly, the process pool is not usable anymore"
        )
        error.__cause__ = _RemoteTraceback(f"A worker was lost: {reason}")
        return error

    def map(
        self,
        fn: Callable[..., object],
        *iterables: Iterable[object],
        timeout: float | None = None,
        chunksize: int = 1,
        buffersize: int | None = None,
    ) -> Iterator[object]:
        if chunksize < 1:
            raise ValueError("chunksize must be >= 1.")
        chunks = itertools.batched(zip(*iterables), chunksize)
        return _flatten(super().map(_call_each, itertools.repeat(fn), chunks, timeout=timeout, buffersize=buffersize))

    def terminate_workers(self) -> None:
        self.shutdown(wait=False, cancel_futures=True)
        self._crew.abandon("it was terminated")

    def kill_workers(self) -> None:
        self.shutdown(wait=False, cancel_futures=True)
        self._crew.abandon("it was killed", -9)
