"""Small ready-made context managers."""

from _context_protocols import AbstractAsyncContextManager, AbstractContextManager

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Protocol

    class _Closable(Protocol):
        def close(self) -> object: ...

    class _AsyncClosable(Protocol):
        async def aclose(self) -> object: ...


# These classes are pickled and shown under the name that they are imported from.
__name__ = "contextlib"


class closing(AbstractContextManager):
    """Calls `thing.close()` at the end of the block."""

    def __init__(self, thing: _Closable) -> None:
        self.thing = thing

    def __enter__(self) -> object:
        return self.thing

    def __exit__(self, *exc_info: object) -> None:
        self.thing.close()


class aclosing(AbstractAsyncContextManager):
    """Awaits `thing.aclose()` at the end of the block."""

    def __init__(self, thing: _AsyncClosable) -> None:
        self.thing = thing

    async def __aenter__(self) -> object:
        return self.thing

    async def __aexit__(self, *exc_info: object) -> None:
        await self.thing.aclose()


class nullcontext(AbstractContextManager, AbstractAsyncContextManager):
    """Does nothing, in place of a context manager that is optional."""

    def __init__(self, enter_result: object = None) -> None:
        self.enter_result = enter_result

    def __enter__(self) -> object:
        return self.enter_result

    def __exit__(self, *exc_info: object) -> None:
        return None

    async def __aenter__(self) -> object:
        return self.enter_result

    async def __aexit__(self, *exc_info: object) -> None:
        return None


class suppress(AbstractContextManager):
    """Ends the block quietly on any of these exceptions. From a group, it takes out those that match."""

    def __init__(self, *exceptions: type[BaseException]) -> None:
        self._exceptions = exceptions

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: type | None, error: Any, traceback: object) -> bool | None:
        if kind is None:
            return None
        matched = issubclass(kind, self._exceptions)
        if matched or not issubclass(kind, BaseExceptionGroup):
            return matched
        if (rest := error.split(self._exceptions)[1]) is not None:
            raise rest
        return True
