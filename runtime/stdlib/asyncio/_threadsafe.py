"""Submitting a coroutine from outside its loop."""

from _asyncio import BaseEventLoop, ensure_future, iscoroutine

from .threads import _copy_outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    import concurrent.futures
    from collections.abc import Coroutine


def run_coroutine_threadsafe(coro: Coroutine, loop: BaseEventLoop) -> concurrent.futures.Future:
    from concurrent.futures import Future

    if not iscoroutine(coro):
        raise TypeError("A coroutine object is required")
    future = Future()

    def start() -> None:
        task = ensure_future(coro, loop=loop)
        future.add_done_callback(lambda future: future.cancelled() and loop.call_soon_threadsafe(task.cancel))
        task.add_done_callback(lambda task: _copy_outcome(task, future))

    loop.call_soon_threadsafe(start)
    return future
