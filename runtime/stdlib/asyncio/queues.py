"""Queues between tasks."""

from _asyncio import Future, class_of, generic_alias
from _collections import deque
from _heapq import heappop, heappush

from ._sleep import release
from .mixins import _LoopBoundMixin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class QueueEmpty(Exception):
    """`get_nowait` found nothing."""


class QueueFull(Exception):
    """`put_nowait` found no room."""


class QueueShutDown(Exception):
    """The queue takes no more items, or has none left to give."""


def _wake_one(waiters: deque[Future[None]]) -> None:
    while waiters:
        waiter = waiters.popleft()
        if not waiter.done():
            return waiter.set_result(None)


def _wake_all(waiters: deque[Future[None]]) -> None:
    while waiters:
        release(waiters.popleft())


def _withdraw(waiter: Future[None], waiters: deque[Future[None]], could_proceed: bool) -> None:
    """Takes an interrupted waiter out of line. If it had been woken, the next one takes its turn."""
    waiter.cancel()
    if waiter in waiters:
        waiters.remove(waiter)
    if could_proceed and not waiter.cancelled():
        _wake_one(waiters)


class Queue(_LoopBoundMixin):
    """First in, first out. With a positive `maxsize`, `put` waits for room."""

    __class_getitem__ = classmethod(generic_alias)

    def __init__(self, maxsize: int = 0) -> None:
        self._maxsize = maxsize
        self._getters: deque[Future[None]] = deque()
        self._putters: deque[Future[None]] = deque()
        self._joiners: deque[Future[None]] = deque()
        self._unfinished_tasks = 0
        self._is_shutdown = False
        self._init(maxsize)

    # A subclass chooses the order of items by overriding these three.
    def _init(self, maxsize: int) -> None:
        self._queue: Any = deque()

    def _put(self, item: Any) -> None:
        self._queue.append(item)

    def _get(self) -> Any:
        return self._queue.popleft()

    def _format(self) -> str:
        items = getattr(self, "_queue", None)
        parts = [
            f"maxsize={self._maxsize!r}",
            items and f"_queue={list(items)!r}",
            self._getters and f"_getters[{len(self._getters)}]",
            self._putters and f"_putters[{len(self._putters)}]",
            self._unfinished_tasks and f"tasks={self._unfinished_tasks}",
            self._is_shutdown and "shutdown",
        ]
        return " ".join([part for part in parts if part])

    def __repr__(self) -> str:
        return f"<{class_of(self).__name__} at {hex(id(self))} {self._format()}>"

    def __str__(self) -> str:
        return f"<{class_of(self).__name__} {self._format()}>"

    @property
    def maxsize(self) -> int:
        return self._maxsize

    def qsize(self) -> int:
        return len(self._queue)

    def empty(self) -> bool:
        return not self._queue

    def full(self) -> bool:
        return 0 < self._maxsize <= self.qsize()

    def _line_up(self, waiters: deque[Future[None]]) -> Future[None]:
        waiters.append(waiter := self._get_loop().create_future())
        return waiter

    async def put(self, item: Any) -> None:
        while self.full() and not self._is_shutdown:
            waiter = self._line_up(self._putters)
            try:
                await waiter
            except BaseException:
                _withdraw(waiter, self._putters, not self.full())
                raise
        return self.put_nowait(item)

    async def get(self) -> Any:
        while self.empty() and not self._is_shutdown:
            waiter = self._line_up(self._getters)
            try:
                await waiter
            except BaseException:
                _withdraw(waiter, self._getters, not self.empty())
                raise
        return self.get_nowait()

    def put_nowait(self, item: Any) -> None:
        if self._is_shutdown or self.full():
            raise QueueShutDown if self._is_shutdown else QueueFull
        self._put(item)
        self._unfinished_tasks += 1
        _wake_one(self._getters)

    def get_nowait(self) -> Any:
        if self.empty():
            raise QueueShutDown if self._is_shutdown else QueueEmpty
        item = self._get()
        _wake_one(self._putters)
        return item

    def task_done(self) -> None:
        if self._unfinished_tasks <= 0:
            raise ValueError("task_done() called too many times")
        self._unfinished_tasks -= 1
        if self._unfinished_tasks == 0:
            _wake_all(self._joiners)

    async def join(self) -> None:
        """Waits until `task_done` has been called for every item."""
        if self._unfinished_tasks > 0:
            await self._line_up(self._joiners)

    def shutdown(self, immediate: bool = False) -> None:
        """Makes `put` raise, and `get` too once the queue is empty. `immediate` empties it now."""
        self._is_shutdown = True
        while immediate and not self.empty():
            self._get()
            if self._unfinished_tasks > 0:
                self.task_done()
        _wake_all(self._getters)
        _wake_all(self._putters)


class PriorityQueue(Queue):
    """Smallest first."""

    def _init(self, maxsize: int) -> None:
        self._queue = []

    def _put(self, item: Any) -> None:
        heappush(self._queue, item)

    def _get(self) -> Any:
        return heappop(self._queue)


class LifoQueue(Queue):
    """Last in, first out."""

    def _init(self, maxsize: int) -> None:
        self._queue = []

    def _get(self) -> Any:
        return self._queue.pop()
