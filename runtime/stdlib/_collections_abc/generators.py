"""The abstract classes of generators, coroutines and their asynchronous kin."""

from _collections_abc.protocols import Iterator, _generic, _hook
from abc import ABCMeta, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
    from typing import Any

__name__ = "collections.abc"


def _exception(kind: Any, value: Any, traceback: Any) -> Any:
    """What `throw` is to raise."""
    if traceback is None:
        return kind if value is None else value
    return (kind() if value is None else value).with_traceback(traceback)


def _close(resumable: Any, kind: str) -> None:
    try:
        resumable.throw(GeneratorExit)
    except GeneratorExit, StopIteration:
        return
    raise RuntimeError(kind + " ignored GeneratorExit")


class Generator(Iterator):
    """An iterator that takes values and exceptions in."""

    __slots__ = ()
    __subclasshook__ = _hook("Generator", "__iter__", "__next__", "send", "throw", "close")

    @abstractmethod
    def send(self, value: Any) -> Any:
        raise StopIteration

    @abstractmethod
    def throw(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        raise _exception(typ, val, tb)

    def __next__(self) -> Any:
        return self.send(None)

    def close(self) -> None:
        _close(self, "generator")


class Awaitable(metaclass=ABCMeta):
    """What `await` accepts."""

    __slots__ = ()
    __subclasshook__ = _hook("Awaitable", "__await__")
    __class_getitem__ = _generic

    @abstractmethod
    def __await__(self) -> typing.Generator:
        yield


class Coroutine(Awaitable):
    """An awaitable that can be driven step by step."""

    __slots__ = ()
    __subclasshook__ = _hook("Coroutine", "__await__", "send", "throw", "close")

    @abstractmethod
    def send(self, value: Any) -> Any:
        raise StopIteration

    @abstractmethod
    def throw(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        raise _exception(typ, val, tb)

    def close(self) -> None:
        _close(self, "coroutine")


class AsyncIterable(metaclass=ABCMeta):
    """What `async for` can run over."""

    __slots__ = ()
    __subclasshook__ = _hook("AsyncIterable", "__aiter__")
    __class_getitem__ = _generic

    @abstractmethod
    def __aiter__(self) -> AsyncIterator:
        return AsyncIterator()  # pyright: ignore[reportAbstractUsage]


class AsyncIterator(AsyncIterable):
    """What gives one awaited item at a time."""

    __slots__ = ()
    __subclasshook__ = _hook("AsyncIterator", "__anext__", "__aiter__")

    @abstractmethod
    async def __anext__(self) -> Any:
        raise StopAsyncIteration

    def __aiter__(self) -> AsyncIterator:
        return self


class AsyncGenerator(AsyncIterator):
    """An asynchronous iterator that takes values and exceptions in."""

    __slots__ = ()
    __subclasshook__ = _hook("AsyncGenerator", "__aiter__", "__anext__", "asend", "athrow", "aclose")

    @abstractmethod
    async def asend(self, value: Any) -> Any:
        raise StopAsyncIteration

    @abstractmethod
    async def athrow(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        raise _exception(typ, val, tb)

    async def __anext__(self) -> Any:
        return await self.asend(None)

    async def aclose(self) -> None:
        try:
            await self.athrow(GeneratorExit)
        except GeneratorExit, StopAsyncIteration:
            return
        raise RuntimeError("asynchronous generator ignored GeneratorExit")
