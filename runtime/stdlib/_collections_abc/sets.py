"""Set and MutableSet."""

from _collections_abc.protocols import Collection, Iterable, _register_builtins
from abc import abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
    from typing import Any, Self

__name__ = "collections.abc"


def _all_in(items: typing.Iterable, container: Set) -> bool:
    for item in items:
        if item not in container:
            return False
    return True


def _as_set(owner: Set, items: typing.Iterable) -> Set:
    return items if isinstance(items, Set) else owner._from_iterable(items)


class Set(Collection):
    """A collection without repeats. Given `__contains__`, `__iter__` and `__len__`, it has the operators of sets."""

    __slots__ = ()

    @classmethod
    def _from_iterable(cls, it: typing.Iterable) -> Self:
        """How operators make their results. Override it when the constructor does not take an iterable."""
        return cls(it)  # pyright: ignore[reportCallIssue]

    def _hash(self) -> int:
        """A hash for subclasses that want one. It is that of the equal frozenset."""
        return hash(frozenset(self))

    def isdisjoint(self, other: typing.Iterable) -> bool:
        return not any(item in self for item in other)

    def __le__(self, other: Set) -> bool:
        return len(self) <= len(other) and _all_in(self, other) if isinstance(other, Set) else NotImplemented

    def __ge__(self, other: Set) -> bool:
        return len(self) >= len(other) and _all_in(other, self) if isinstance(other, Set) else NotImplemented

    def __lt__(self, other: Set) -> bool:
        return len(self) < len(other) and self.__le__(other) if isinstance(other, Set) else NotImplemented

    def __gt__(self, other: Set) -> bool:
        return len(self) > len(other) and self.__ge__(other) if isinstance(other, Set) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return len(self) == len(other) and self.__le__(other) if isinstance(other, Set) else NotImplemented

    def __and__(self, other: typing.Iterable) -> Self:
        if isinstance(other, Iterable):
            return self._from_iterable(item for item in other if item in self)
        return NotImplemented

    def __or__(self, other: typing.Iterable) -> Self:
        if isinstance(other, Iterable):
            return self._from_iterable(item for items in (self, other) for item in items)
        return NotImplemented

    def __sub__(self, other: typing.Iterable) -> Self:
        if isinstance(other, (Set, Iterable)):
            removed = _as_set(self, other)
            return self._from_iterable(item for item in self if item not in removed)
        return NotImplemented

    def __rsub__(self, other: typing.Iterable) -> Self:
        if isinstance(other, (Set, Iterable)):
            return self._from_iterable(item for item in _as_set(self, other) if item not in self)
        return NotImplemented

    def __xor__(self, other: typing.Iterable) -> Self:
        if isinstance(other, (Set, Iterable)):
            other = _as_set(self, other)
            return (self - other) | (other - self)
        return NotImplemented

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__


class MutableSet(Set):
    """A set that also has `add` and `discard`, and from them the operations that work in place."""

    __slots__ = ()

    @abstractmethod
    def add(self, value: Any) -> None:
        raise NotImplementedError

    @abstractmethod
    def discard(self, value: Any) -> None:
        raise NotImplementedError

    def remove(self, value: Any) -> None:
        if value in self:
            self.discard(value)
        else:
            raise KeyError(value)

    def pop(self) -> Any:
        for item in self:
            self.discard(item)
            return item
        raise KeyError

    def clear(self) -> None:
        while True:
            try:
                self.pop()
            except KeyError:
                return

    def __ior__(self, it: typing.Iterable) -> Self:
        for item in it:
            self.add(item)
        return self

    def __iand__(self, it: typing.Iterable) -> Self:
        for item in self - it:
            self.discard(item)
        return self

    def __isub__(self, it: typing.Iterable) -> Self:
        if it is self:
            self.clear()
            return self
        for item in it:
            self.discard(item)
        return self

    def __ixor__(self, it: typing.Iterable) -> Self:
        if it is self:
            self.clear()
            return self
        for item in _as_set(self, it):
            (self.discard if item in self else self.add)(item)
        return self


_register_builtins(Set, "frozenset set dict_keys dict_items")
_register_builtins(MutableSet, "builtins.set")
