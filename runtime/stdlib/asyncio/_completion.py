"""Iterating over awaitables in the order in which they finish."""

from _asyncio import Future, ensure_future, get_event_loop, is_awaitable

from .queues import Queue

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Awaitable, Iterable


class _AsCompletedIterator:
    """`async for` gives the futures themselves. A plain `for` gives awaitables of their results."""

    def __init__(self, awaitables: Iterable[Awaitable], timeout: float | None) -> None:
        loop = get_event_loop()
        self._pending = {ensure_future(awaitable, loop=loop): None for awaitable in dict.fromkeys(awaitables)}
        self._unclaimed = len(self._pending)
        # None stands for a future that ran out of time.
        self._finished: Queue[Future | None] = Queue()
        for future in self._pending:
            future.add_done_callback(self._on_done)
        self._timer = loop.call_later(timeout, self._expire) if self._pending and timeout is not None else None

    def _on_done(self, future: Future) -> None:
        if future in self._pending:
            del self._pending[future]
            self._finished.put_nowait(future)
            if self._timer is not None and not self._pending:
                self._timer.cancel()

    def _expire(self) -> None:
        late, self._pending = self._pending, {}
        for future in late:
            future.remove_done_callback(self._on_done)
            self._finished.put_nowait(None)

    def _claim(self, end: type[Exception]) -> None:
        if self._unclaimed == 0:
            raise end
        self._unclaimed -= 1

    async def _next_future(self) -> Future:
        future = await self._finished.get()
        if future is None:
            raise TimeoutError
        return future

    async def _next_result(self) -> object:
        return (await self._next_future()).result()

    def __iter__(self) -> _AsCompletedIterator:
        return self

    __aiter__ = __iter__

    def __next__(self) -> Awaitable:
        self._claim(StopIteration)
        return self._next_result()

    async def __anext__(self) -> Future:
        self._claim(StopAsyncIteration)
        return await self._next_future()


def as_completed(fs: Iterable[Awaitable], *, timeout: float | None = None) -> _AsCompletedIterator:
    """Runs the awaitables together, and gives each as it finishes."""
    if is_awaitable(fs):
        raise TypeError(f"expects an iterable of awaitables, not {fs.__class__.__name__}")
    return _AsCompletedIterator(fs, timeout)
