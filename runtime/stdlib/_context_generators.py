"""Context managers made from generators, and context managers as decorators."""

from contextlib import _class_of, _generic_alias  # pyright: ignore[reportAttributeAccessIssue]
from functools import wraps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import TracebackType
    from typing import Any, Self

# These classes are pickled and shown under the name that they are imported from.
__name__ = "contextlib"


class ContextDecorator:
    """Lets a context manager decorate a function, around each call of which it then runs."""

    def _recreate_cm(self) -> Any:
        return self

    def __call__(self, func: Callable) -> Callable:
        def inner(*args: object, **kwds: object) -> object:
            with self._recreate_cm():
                return func(*args, **kwds)

        return wraps(func)(inner)


class AsyncContextDecorator:
    """The same for an async context manager and a coroutine function."""

    def _recreate_cm(self) -> Any:
        return self

    def __call__(self, func: Callable) -> Callable:
        async def inner(*args: object, **kwds: object) -> object:
            async with self._recreate_cm():
                return await func(*args, **kwds)

        return wraps(func)(inner)


class _FromGenerator:
    __class_getitem__ = classmethod(_generic_alias)

    def __init__(self, func: Callable, args: tuple, kwds: dict[str, object]) -> None:
        self.gen = func(*args, **kwds)
        self.func = func
        self.args = args
        self.kwds = kwds
        self.__doc__ = getattr(func, "__doc__", None) or _class_of(self).__doc__

    def _recreate_cm(self) -> Self:
        # A generator runs once, so each call of a decorated function needs its own.
        return _class_of(self)(self.func, self.args, self.kwds)


def _came_back(raised: BaseException, thrown: Any, traceback: TracebackType | None) -> bool:
    """Whether the generator let the block's exception through. If so, that keeps the traceback that it had."""
    # On its way out of a generator, an exception that ends iteration becomes the cause of a RuntimeError.
    ends = isinstance(thrown, (StopIteration, StopAsyncIteration))
    if raised is thrown or (ends and isinstance(raised, RuntimeError) and raised.__cause__ is thrown):
        thrown.__traceback__ = traceback
        return True
    return False


class _GeneratorContextManager(_FromGenerator, ContextDecorator):
    """What a function that `@contextmanager` decorates returns."""

    def __enter__(self) -> object:
        if (value := next(self.gen, self)) is self:
            raise RuntimeError("generator didn't yield") from None
        return value

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> bool:
        if kind is None:
            if next(self.gen, self) is self:
                return False
        else:
            error = kind() if error is None else error
            try:
                self.gen.throw(error)
            except BaseException as raised:
                if _came_back(raised, error, traceback):
                    return False
                if isinstance(raised, StopIteration):
                    return True
                raise
        try:
            raise RuntimeError("generator didn't stop" + ("" if kind is None else " after throw()"))
        finally:
            self.gen.close()


class _AsyncGeneratorContextManager(_FromGenerator, AsyncContextDecorator):
    """What a function that `@asynccontextmanager` decorates returns."""

    async def __aenter__(self) -> object:
        try:
            return await self.gen.__anext__()
        except StopAsyncIteration:
            raise RuntimeError("generator didn't yield") from None

    async def __aexit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> bool:
        if kind is not None and error is None:
            error = kind()
        try:
            await (self.gen.__anext__() if kind is None else self.gen.athrow(error))
        except BaseException as raised:
            if _came_back(raised, error, traceback):
                return False
            if isinstance(raised, StopAsyncIteration):
                return kind is not None
            raise
        try:
            raise RuntimeError("generator didn't stop" + ("" if kind is None else " after athrow()"))
        finally:
            await self.gen.aclose()


def contextmanager(func: Callable) -> Callable[..., _GeneratorContextManager]:
    """Turns a generator function that yields once into a maker of context managers."""
    return wraps(func)(lambda *args, **kwds: _GeneratorContextManager(func, args, kwds))


def asynccontextmanager(func: Callable) -> Callable[..., _AsyncGeneratorContextManager]:
    """Turns an async generator function that yields once into a maker of async context managers."""
    return wraps(func)(lambda *args, **kwds: _AsyncGeneratorContextManager(func, args, kwds))
