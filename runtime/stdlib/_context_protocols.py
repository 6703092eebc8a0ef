"""The abstract base classes of context managers."""

from abc import ABC, abstractmethod
from contextlib import _generic_alias  # pyright: ignore[reportAttributeAccessIssue]

# These classes are pickled and shown under the name that they are imported from.
__name__ = "contextlib"


def _defines(cls: type, *names: str) -> bool:
    """True, or NotImplemented when a method is missing or set to None."""
    for name in names:
        if next((base.__dict__[name] for base in cls.__mro__ if name in base.__dict__), None) is None:
            return NotImplemented
    return True


class AbstractContextManager(ABC):
    """Anything that a `with` statement accepts."""

    __slots__ = ()
    __class_getitem__ = classmethod(_generic_alias)

    def __enter__(self) -> object:
        return self

    @abstractmethod
    def __exit__(self, exc_type: type | None, exc_value: BaseException | None, traceback: object) -> bool | None:
        return None

    @classmethod
    def __subclasshook__(cls, other: type) -> bool:
        return _defines(other, "__enter__", "__exit__") if cls is AbstractContextManager else NotImplemented


class AbstractAsyncContextManager(ABC):
    """Anything that an `async with` statement accepts."""

    __slots__ = ()
    __class_getitem__ = classmethod(_generic_alias)

    async def __aenter__(self) -> object:
        return self

    @abstractmethod
    async def __aexit__(self, exc_type: type | None, exc_value: BaseException | None, traceback: object) -> bool | None:
        return None

    @classmethod
    def __subclasshook__(cls, other: type) -> bool:
        return _defines(other, "__aenter__", "__aexit__") if cls is AbstractAsyncContextManager else NotImplemented
