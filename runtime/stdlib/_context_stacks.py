"""Stacks of context managers and callbacks, which unwind as nested `with` statements would."""

import sys
from _context_protocols import AbstractAsyncContextManager, AbstractContextManager
from types import MethodType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

# These classes are pickled and shown under the name that they are imported from.
__name__ = "contextlib"


class _Unwinding:
    """The exception that is in flight while a stack's exits run."""

    def __init__(self, error: BaseException | None) -> None:
        self.error = self.original = error
        self.outer = sys.exception()
        self.suppressed = self.failed = False

    def details(self) -> tuple:
        error = self.error
        return (None, None, None) if error is None else (type(error), error, error.__traceback__)

    def returned(self, suppresses: object) -> None:
        if suppresses:
            self.error, self.suppressed, self.failed = None, True, False

    def raised(self, error: BaseException) -> None:
        # Its chain leads to the exception around the whole stack, but should lead to the one that it displaces.
        link = error
        while link.__context__ is not None and link.__context__ is not self.error:
            if link.__context__ is self.outer:
                link.__context__ = self.error
                break
            link = link.__context__
        self.error, self.failed = error, True

    def finish(self) -> bool:
        if self.failed and self.error is not None:
            context = self.error.__context__
            try:
                raise self.error
            finally:
                self.error.__context__ = context
        return self.original is not None and self.suppressed


def _methods(manager: object, enter: str, leave: str, kind: str) -> tuple[Callable, Callable]:
    cls = type(manager)
    if hasattr(cls, enter) and hasattr(cls, leave):
        return getattr(cls, enter), MethodType(getattr(cls, leave), manager)
    raise TypeError(f"'{cls.__module__}.{cls.__qualname__}' object does not support the {kind} protocol")


def _exit_of(target: Any, name: str) -> Callable:
    """The exit method of a context manager. Anything else is such a function itself."""
    return MethodType(getattr(type(target), name), target) if hasattr(type(target), name) else target


class _BaseExitStack:
    def __init__(self) -> None:
        # Each with whether it is synchronous.
        self._exit_callbacks: list[tuple[bool, Callable]] = []

    def pop_all(self) -> _BaseExitStack:
        """Moves everything to a new stack, so that leaving this one does nothing."""
        heir = type(self)()
        heir._exit_callbacks, self._exit_callbacks = self._exit_callbacks, []
        return heir

    def push(self, exit: object) -> object:
        """Adds the exit of a context manager, without entering it, or a function like an `__exit__`."""
        self._exit_callbacks.append((True, _exit_of(exit, "__exit__")))
        return exit

    def enter_context(self, cm: AbstractContextManager) -> object:
        enter, leave = _methods(cm, "__enter__", "__exit__", "context manager")
        result = enter(cm)
        self._exit_callbacks.append((True, leave))
        return result

    def callback(self, callback: Callable, /, *args: object, **kwds: object) -> Callable:
        """Adds a call, which cannot suppress an exception."""

        def _exit_wrapper(*exc_info: object) -> None:
            callback(*args, **kwds)

        _exit_wrapper.__wrapped__ = callback  # pyright: ignore[reportFunctionMemberAccess]
        self._exit_callbacks.append((True, _exit_wrapper))
        return callback


class ExitStack(_BaseExitStack, AbstractContextManager):
    """Enters any number of context managers, and leaves them all, last first, at the end of its block."""

    def __enter__(self) -> ExitStack:
        return self

    def __exit__(self, *exc_details: Any) -> bool:
        state = _Unwinding(exc_details[1])
        while self._exit_callbacks:
            try:
                state.returned(self._exit_callbacks.pop()[1](*state.details()))
            except BaseException as error:
                state.raised(error)
        return state.finish()

    def close(self) -> None:
        self.__exit__(None, None, None)


class AsyncExitStack(_BaseExitStack, AbstractAsyncContextManager):
    """An ExitStack that also takes async context managers and coroutine functions."""

    async def enter_async_context(self, cm: AbstractAsyncContextManager) -> object:
        enter, leave = _methods(cm, "__aenter__", "__aexit__", "asynchronous context manager")
        result = await enter(cm)
        self._exit_callbacks.append((False, leave))
        return result

    def push_async_exit(self, exit: object) -> object:
        self._exit_callbacks.append((False, _exit_of(exit, "__aexit__")))
        return exit

    def push_async_callback(self, callback: Callable, /, *args: object, **kwds: object) -> Callable:
        async def _exit_wrapper(*exc_info: object) -> None:
            await callback(*args, **kwds)

        _exit_wrapper.__wrapped__ = callback  # pyright: ignore[reportFunctionMemberAccess]
        self._exit_callbacks.append((False, _exit_wrapper))
        return callback

    async def __aenter__(self) -> AsyncExitStack:
        return self

    async def __aexit__(self, *exc_details: Any) -> bool:
        state = _Unwinding(exc_details[1])
        while self._exit_callbacks:
            is_sync, leave = self._exit_callbacks.pop()
            try:
                outcome = leave(*state.details())
                state.returned(outcome if is_sync else await outcome)
            except BaseException as error:
                state.raised(error)
        return state.finish()

    async def aclose(self) -> None:
        await self.__aexit__(None, None, None)
