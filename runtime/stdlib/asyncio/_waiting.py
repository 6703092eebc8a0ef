"""Waiting for some or all of a collection of futures."""

from _asyncio import Future, get_running_loop, iscoroutine, isfuture

from ._sleep import release

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

FIRST_COMPLETED = "FIRST_COMPLETED"
FIRST_EXCEPTION = "FIRST_EXCEPTION"
ALL_COMPLETED = "ALL_COMPLETED"


async def wait(
    fs: Iterable[Future], *, timeout: float | None = None, return_when: str = ALL_COMPLETED
) -> tuple[set[Future], set[Future]]:
    """Gives the futures that are done and those that are not. A time-out cancels nothing."""
    if isfuture(fs) or iscoroutine(fs):
        raise TypeError(f"expect a list of futures, not {fs.__class__.__name__}")
    futures = set(fs) if fs else None
    if not futures:
        raise ValueError("Set of Tasks/Futures is empty.")
    if return_when not in (FIRST_COMPLETED, FIRST_EXCEPTION, ALL_COMPLETED):
        raise ValueError(f"Invalid return_when value: {return_when}")
    for future in futures:
        if iscoroutine(future):
            raise TypeError("Passing coroutines is forbidden, use tasks explicitly.")

    loop = get_running_loop()
    waiter = loop.create_future()
    left = len(futures)

    def on_done(future: Future) -> None:
        nonlocal left
        left -= 1
        if left == 0 or return_when == FIRST_COMPLETED:
            release(waiter)
        elif return_when == FIRST_EXCEPTION and not future.cancelled() and future.exception() is not None:
            release(waiter)

    timer = None if timeout is None else loop.call_later(timeout, release, waiter)
    for future in futures:
        future.add_done_callback(on_done)
    try:
        await waiter
    finally:
        if timer is not None:
            timer.cancel()
        for future in futures:
            future.remove_done_callback(on_done)
    return {future for future in futures if future.done()}, {future for future in futures if not future.done()}
