"""Running a coroutine on a loop of its own, and cleaning up after it."""

from _asyncio import (
    BaseEventLoop,
    CancelledError,
    _get_running_loop,
    as_coroutine,
    gather,
    loaded_module,
    new_event_loop,
    set_event_loop,
    tasks_in_order,
)
from _contextvars import Context, copy_context

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Awaitable, Callable, Iterator


async def _shutdown_asyncgens(loop: BaseEventLoop) -> None:
    generators = loop._take_async_generators()
    outcomes = await gather(*[generator.aclose() for generator in generators], return_exceptions=True)
    for generator in generators:
        if isinstance(error := outcomes.pop(0), Exception):
            message = f"an error occurred during closing of asynchronous generator {generator!r}"
            loop.call_exception_handler({"message": message, "exception": error, "asyncgen": generator})


async def _shutdown_default_executor(loop: BaseEventLoop, timeout: float | None = None) -> None:
    if loop._default_executor is not None:
        loop._default_executor.shutdown()


def _shutdown_steps(loop: BaseEventLoop) -> Iterator[Awaitable]:
    """What to run to completion, one after another, before the loop is closed."""
    if leftovers := tasks_in_order(loop):
        for task in leftovers:
            task.cancel()
        yield gather(*leftovers, return_exceptions=True)
        for task in leftovers:
            if not task.cancelled() and (error := task.exception()) is not None:
                message = "unhandled exception during asyncio.run() shutdown"
                loop.call_exception_handler({"message": message, "exception": error, "task": task})
    yield loop.shutdown_asyncgens()
    yield loop.shutdown_default_executor()


def _check_no_loop(caller: str) -> None:
    if _get_running_loop() is not None:
        raise RuntimeError(f"{caller}.run() cannot be called from a running event loop")


def _swap_interrupt_handler(old: Callable | None, new: Callable | None) -> None:
    """In a program that uses `signal`, SIGINT comes through it. None stands for the standard handler."""
    if (signal := loaded_module("_signal")) and signal.getsignal(2) is (old or signal.default_int_handler):
        try:
            signal.signal(2, new or signal.default_int_handler)
        except ValueError:
            pass  # Only the main thread may.


class Runner:
    """Runs several coroutines, one after another, on one loop and in one context."""

    def __init__(self, *, debug: bool | None = None, loop_factory: Callable[[], BaseEventLoop] | None = None) -> None:
        self._debug = debug
        self._loop_factory = loop_factory
        self._loop: BaseEventLoop | None = None
        self._closed = False

    def __enter__(self) -> Runner:
        self.get_loop()
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.close()

    def get_loop(self) -> BaseEventLoop:
        if self._closed:
            raise RuntimeError("Runner is closed")
        if self._loop is None:
            self._loop = (self._loop_factory or new_event_loop)()
            if self._loop_factory is None:
                set_event_loop(self._loop)
            if self._debug is not None:
                self._loop.set_debug(self._debug)
            self._context = copy_context()
        return self._loop

    def run(self, coro: Awaitable, *, context: Context | None = None) -> object:
        """The first Ctrl-C cancels the coroutine, so that it can clean up. A second one interrupts that too."""
        _check_no_loop("Runner")
        loop = self.get_loop()
        main = loop.create_task(as_coroutine(coro), context=self._context if context is None else context)
        interrupted = False

        def interrupt(*signal_and_frame: object) -> None:
            nonlocal interrupted
            if interrupted or not main.cancel():
                raise KeyboardInterrupt
            interrupted = True

        loop._interrupt_handler = interrupt
        _swap_interrupt_handler(None, interrupt)
        try:
            return loop.run_until_complete(main)
        except CancelledError:
            if interrupted and main.uncancel() == 0:
                raise KeyboardInterrupt
            raise
        finally:
            loop._interrupt_handler = None
            _swap_interrupt_handler(interrupt, None)

    def close(self) -> None:
        loop = self._loop
        if loop is None:
            return
        try:
            for step in _shutdown_steps(loop):
                loop.run_until_complete(step)
        finally:
            if self._loop_factory is None:
                set_event_loop(None)
            loop.close()
            self._loop = None
            self._closed = True


def run(
    main: Awaitable, *, debug: bool | None = None, loop_factory: Callable[[], BaseEventLoop] | None = None
) -> object:
    """Runs `main` on a new loop and gives its result. Tasks that are left over are cancelled."""
    _check_no_loop("asyncio")
    with Runner(debug=debug, loop_factory=loop_factory) as runner:
        return runner.run(main)
