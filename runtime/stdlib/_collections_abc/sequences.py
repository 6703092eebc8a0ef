"""Sequence and MutableSequence."""

from _collections_abc.protocols import Collection, Reversible, _register_builtins
from abc import abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
    from typing import Any, Self

__name__ = "collections.abc"

_MATCHES_SEQUENCE_PATTERNS = 32


def _items(sequence: Sequence, position: int, stop: int | None) -> typing.Iterator:
    while stop is None or position < stop:
        try:
            item = sequence[position]
        except IndexError:
            return
        yield item
        position += 1


class Sequence(Reversible, Collection):
    """Items by position. Given `__getitem__` and `__len__`, it has the methods that read a list."""

    __slots__ = ()
    __abc_tpflags__ = _MATCHES_SEQUENCE_PATTERNS

    @abstractmethod
    def __getitem__(self, index: int) -> Any:
        raise IndexError

    def __iter__(self) -> typing.Iterator:
        return _items(self, 0, None)

    def __reversed__(self) -> typing.Iterator:
        for position in range(len(self) - 1, -1, -1):
            yield self[position]

    def __contains__(self, value: object) -> bool:
        return any(item is value or item == value for item in self)

    def count(self, value: object) -> int:
        return len([None for item in self if item is value or item == value])

    def index(self, value: object, start: int = 0, stop: int | None = None) -> int:
        position = max(0, start + len(self)) if start is not None and start < 0 else start
        for item in _items(self, position, stop + len(self) if stop is not None and stop < 0 else stop):
            if item is value or item == value:
                return position
            position += 1
        raise ValueError


class MutableSequence(Sequence):
    """A sequence that also has `__setitem__`, `__delitem__` and `insert`, and from them the methods that change a list."""

    __slots__ = ()

    @abstractmethod
    def __setitem__(self, index: int, value: Any) -> None:
        raise IndexError

    @abstractmethod
    def __delitem__(self, index: int) -> None:
        raise IndexError

    @abstractmethod
    def insert(self, index: int, value: Any) -> None:
        raise IndexError

    def append(self, value: Any) -> None:
        self.insert(len(self), value)

    def extend(self, values: typing.Iterable) -> None:
        for item in [*values] if values is self else values:
            self.append(item)

    def __iadd__(self, values: typing.Iterable) -> Self:
        self.extend(values)
        return self

    def pop(self, index: int = -1) -> Any:
        item = self[index]
        del self[index]
        return item

    def remove(self, value: Any) -> None:
        del self[self.index(value)]

    def clear(self) -> None:
        while True:
            try:
                self.pop()
            except IndexError:
                return

    def reverse(self) -> None:
        low, high = 0, len(self) - 1
        while low < high:
            self[low], self[high] = self[high], self[low]
            low, high = low + 1, high - 1


_register_builtins(Sequence, "tuple str bytes range memoryview list bytearray collections.deque array.array")
_register_builtins(MutableSequence, "list bytearray collections.deque array.array")
