"""Deadlines for a block or for one awaitable."""

from _asyncio import CancelledError, Handle, current_task, ensure_future, get_running_loop

from ._sleep import release

TYPE_CHECKING = False
if TYPE_CHECKING:
    from asyncio import Task
    from collections.abc import Awaitable


def _blame_timeout(error: BaseException) -> None:
    """Puts a TimeoutError into a chain of contexts, just above the cancellation that it caused."""
    while (earlier := error.__context__) is not None:
        if isinstance(earlier, CancelledError):
            error.__context__ = TimeoutError()
            error.__context__.__cause__ = error.__context__.__context__ = earlier
            return
        error = earlier


class Timeout:
    """An async context manager that cancels its block at a deadline, and raises TimeoutError in its place."""

    def __init__(self, when: float | None) -> None:
        self._when = when
        self._state = "created"
        self._timer: Handle | None = None

    def __repr__(self) -> str:
        deadline = f" when={self._when and round(self._when, 3)!r}" if self._state == "active" else ""
        return f"<Timeout [{self._state}]{deadline}>"

    def when(self) -> float | None:
        return self._when

    def expired(self) -> bool:
        return self._state == "expiring" or self._state == "expired"

    def reschedule(self, when: float | None) -> None:
        if self._state == "created":
            raise RuntimeError("Timeout has not been entered")
        if self._state != "active":
            raise RuntimeError(f"Cannot change state of {self._state} Timeout")
        self._disarm()
        self._when = when
        if when is not None:
            loop = get_running_loop()
            self._timer = loop.call_soon(self._expire) if when <= loop.time() else loop.call_at(when, self._expire)

    def _disarm(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _expire(self) -> None:
        self._state = "expiring"
        self._task.cancel()

    async def __aenter__(self) -> Timeout:
        if self._state != "created":
            raise RuntimeError("Timeout has already been entered")
        self._task: Task = current_task()  # pyright: ignore[reportAttributeAccessIssue]
        if self._task is None:
            raise RuntimeError("Timeout should be used inside a task")
        self._earlier_cancellations = self._task.cancelling()
        self._state = "active"
        self.reschedule(self._when)
        return self

    async def __aexit__(self, kind: type | None, error: BaseException | None, traceback: object) -> None:
        self._disarm()
        self._state = "expired" if self.expired() else "finished"
        # When somebody else has cancelled the task meanwhile, that wins.
        if not self.expired() or self._task.uncancel() > self._earlier_cancellations or error is None:
            return
        if isinstance(error, CancelledError):
            raise TimeoutError from error
        _blame_timeout(error)
        if isinstance(error, ExceptionGroup):
            for member in error.exceptions:
                _blame_timeout(member)


def timeout(delay: float | None) -> Timeout:
    """Limits an `async with` block to `delay` seconds."""
    loop = get_running_loop()
    return Timeout(None if delay is None else loop.time() + delay)


def timeout_at(when: float | None) -> Timeout:
    """Limits an `async with` block to a moment of the loop's clock."""
    return Timeout(when)


async def wait_for(fut: Awaitable, timeout: float | None) -> object:
    """Awaits `fut`. After `timeout` seconds it is cancelled, and TimeoutError is raised once it has ended."""
    if timeout is None or not timeout <= 0:
        async with Timeout(timeout and get_running_loop().time() + timeout):
            return await fut
    future = ensure_future(fut)
    if future.done():
        return future.result()
    ended = get_running_loop().create_future()
    future.add_done_callback(lambda future: release(ended))
    future.cancel()
    await ended
    try:
        return future.result()
    except CancelledError as cancellation:
        raise TimeoutError from cancellation
