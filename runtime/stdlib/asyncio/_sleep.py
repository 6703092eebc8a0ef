"""Suspending a task for a time."""

from _asyncio import Future, get_running_loop, next_turn


def release(waiter: Future[None]) -> None:
    """Wakes whoever awaits `waiter`, unless they have given up."""
    if not waiter.done():
        waiter.set_result(None)


async def sleep(delay: float, result: object = None) -> object:
    """Gives `result` after `delay` seconds. With no delay, other ready tasks still get their turn."""
    if delay <= 0:
        await next_turn()
        return result
    if delay != delay:
        raise ValueError("Invalid delay: NaN (not a number)")
    loop = get_running_loop()
    waiter = loop.create_future()
    timer = loop.call_later(delay, release, waiter)
    try:
        await waiter
    finally:
        timer.cancel()
    return result
