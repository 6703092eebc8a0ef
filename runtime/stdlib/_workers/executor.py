"""What ProcessPoolExecutor and InterpreterPoolExecutor have in common."""

import os
from collections.abc import Callable
from concurrent.futures import _base

import _hub
from _workers.crew import BROKEN, RETURNED, Crew

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Future(_base.Future):
    """No thread is there to keep its state up to date, so it asks when it is asked."""

    _crew: Crew
    _forget: Callable[[], object]
    _ticket: int | None = None

    def _refresh(self) -> None:
        _hub.poll()
        if self._state == _base.PENDING and self._ticket is not None and not self._crew.is_waiting(self._ticket):
            self.set_running_or_notify_cancel()

    def __repr__(self) -> str:
        self._refresh()
        return super().__repr__()

    def running(self) -> bool:
        self._refresh()
        return super().running()

    def done(self) -> bool:
        _hub.poll()
        return super().done()

    def cancel(self) -> bool:
        if self._state != _base.PENDING or self._ticket is None or not self._crew.withdraw(self._ticket):
            return self.cancelled()
        self._forget()
        super().cancel()
        self.set_running_or_notify_cancel()
        return True


class WorkerExecutor(_base.Executor):
    """A subclass says which exceptions stand for a failed call and for a broken pool."""

    def __init__(self, max_workers: int | None, initializer: Callable[..., object] | None) -> None:
        if max_workers is None:
            max_workers = os.process_cpu_count() or 1
        if max_workers <= 0:
            raise ValueError("max_workers must be greater than 0")
        if initializer is not None and not callable(initializer):
            raise TypeError("initializer must be a callable")
        self._max_workers = max_workers
        self._futures: dict[Future, None] = {}
        self._shutdown = False

    _crew: Crew

    def _failure(self, outcome: int, value: object, summary: list[str] | None) -> BaseException:
        raise NotImplementedError

    def _breakage(self, reason: str, was_pending: bool) -> _base.BrokenExecutor:
        raise NotImplementedError

    def submit(self, fn: Callable[..., object], /, *args: Any, **kwargs: Any) -> Future:
        _hub.poll()
        if self._crew.broken:
            raise self._breakage(self._crew.broken, False)
        if self._shutdown:
            raise RuntimeError("cannot schedule new futures after shutdown")
        future = Future()
        future._crew = self._crew
        future._forget = lambda: self._futures.pop(future, None)

        def settle(outcome: int, value: Any, summary: list[str] | None) -> None:
            future._forget()
            if outcome == RETURNED:
                future.set_result(value)
            elif outcome == BROKEN:
                future.set_exception(self._breakage(value, True))
            else:
                future.set_exception(self._failure(outcome, value, summary))

        future._ticket = self._crew.submit(fn, args, kwargs, settle)
        if future._ticket is not None:
            self._futures[future] = None
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._shutdown = True
        if cancel_futures:
            # From the back, or a worker could start a call that comes after one that is cancelled.
            for future in reversed(list(self._futures)):
                future.cancel()
        self._crew.close()
        if wait:
            self._crew.join()
