"""Blocking functions, executors, and the futures of `concurrent.futures`.

Threads share the one real thread, so a function that is sent to one runs to its end in a later turn of the loop.
"""

from _asyncio import (
    BaseEventLoop,
    CancelledError,
    Future,
    InvalidStateError,
    call_off_loop,
    get_event_loop,
    get_running_loop,
    isfuture,
    loaded_module,
)
from _contextvars import Context, copy_context

TYPE_CHECKING = False
if TYPE_CHECKING:
    import concurrent.futures
    from asyncio import AbstractEventLoop
    from collections.abc import Callable
    from typing import Any


async def to_thread(func: Callable[..., object], /, *args: object, **kwargs: object) -> object:
    """Calls a blocking function outside the task, with a copy of its context."""
    context = copy_context()
    return await get_running_loop().run_in_executor(None, lambda: context.run(func, *args, **kwargs))


def _run_in_executor(
    loop: BaseEventLoop, executor: concurrent.futures.Executor | None, func: Callable[..., object], *args: object
) -> Future:
    if executor is None:
        executor = loop._default_executor
    if executor is not None:
        return wrap_future(executor.submit(func, *args), loop=loop)
    future = loop.create_future()

    def work() -> None:
        settle: Callable[[Any], None]
        outcome: Any
        try:
            settle, outcome = future.set_result, call_off_loop(lambda: func(*args))
        except BaseException as error:
            settle, outcome = future.set_exception, error
        if not future.done():
            settle(outcome)

    loop.call_soon(work, context=Context())
    return future


def _concurrent_futures() -> Any:
    # Whoever has an executor or one of its futures has imported it. Importing it here would put it in every bundle.
    return loaded_module("concurrent.futures")


def _set_default_executor(loop: BaseEventLoop, executor: concurrent.futures.ThreadPoolExecutor) -> None:
    module = _concurrent_futures()
    if module is None or not isinstance(executor, module.ThreadPoolExecutor):
        raise TypeError("executor must be ThreadPoolExecutor instance")
    loop._default_executor = executor


def _copy_outcome(source: Future | concurrent.futures.Future, target: Future | concurrent.futures.Future) -> None:
    if target.done():
        return
    if source.cancelled():
        target.cancel()
    elif (error := source.exception()) is None:
        target.set_result(source.result())
    else:
        module = _concurrent_futures()
        twin = {module.CancelledError: CancelledError, module.InvalidStateError: InvalidStateError}.get(error.__class__)
        target.set_exception(error if twin is None else twin(*error.args).with_traceback(error.__traceback__))


def wrap_future(future: Future | concurrent.futures.Future, *, loop: AbstractEventLoop | None = None) -> Future:
    """An asyncio future that follows one of `concurrent.futures`."""
    if isfuture(future):
        return future
    module = _concurrent_futures()
    assert module and isinstance(future, module.Future), f"concurrent.futures.Future is expected, got {future!r}"
    loop = loop or get_event_loop()
    wrapper = loop.create_future()
    wrapper.add_done_callback(lambda wrapper: wrapper.cancelled() and future.cancel())
    future.add_done_callback(lambda future: loop.is_closed() or loop.call_soon(_copy_outcome, future, wrapper))
    return wrapper
