from _collections_abc import Iterable, MutableSequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

__name__ = "collections"


def _contents(value: object) -> Any:
    return value.data if isinstance(value, UserList) else value


def _operand(owner: UserList, value: Any) -> list:
    return _contents(value) if isinstance(value, (UserList, type(owner.data))) else list(value)


class UserList(MutableSequence):
    """A sequence over the list in `data`, whose operations give instances of its own class."""

    def __init__(self, initlist: Iterable | None = None) -> None:
        self.data = [] if initlist is None else list(_contents(initlist))

    def __repr__(self) -> str:
        return repr(self.data)

    def __eq__(self, other: object) -> bool:
        return self.data == _contents(other)

    def __lt__(self, other: object) -> bool:
        return self.data < _contents(other)

    def __le__(self, other: object) -> bool:
        return self.data <= _contents(other)

    def __gt__(self, other: object) -> bool:
        return self.data > _contents(other)

    def __ge__(self, other: object) -> bool:
        return self.data >= _contents(other)

    def __len__(self) -> int:
        return len(self.data)

    def __contains__(self, item: object) -> bool:
        return item in self.data

    def __getitem__(self, i: int | slice) -> Any:
        found = self.data[i]
        return self.__class__(found) if isinstance(i, slice) else found

    def __setitem__(self, i: int | slice, item: Any) -> None:
        self.data[i] = item

    def __delitem__(self, i: int | slice) -> None:
        del self.data[i]

    def __add__(self, other: Iterable) -> Self:
        return self.__class__(self.data + _operand(self, other))

    def __radd__(self, other: Iterable) -> Self:
        return self.__class__(_operand(self, other) + self.data)

    def __iadd__(self, other: Iterable) -> Self:
        self.data += _operand(self, other)
        return self

    def __mul__(self, n: int) -> Self:
        return self.__class__(self.data * n)

    __rmul__ = __mul__

    def __imul__(self, n: int) -> Self:
        self.data *= n
        return self

    def __copy__(self) -> Self:
        twin = self.__class__.__new__(self.__class__)
        twin.__dict__.update(self.__dict__, data=self.__dict__["data"][:])
        return twin

    def copy(self) -> Self:
        return self.__class__(self)

    def append(self, item: object) -> None:
        self.data.append(item)

    def extend(self, other: Iterable) -> None:
        self.data.extend(_contents(other))

    def insert(self, i: int, item: object) -> None:
        self.data.insert(i, item)

    def remove(self, item: object) -> None:
        self.data.remove(item)

    def clear(self) -> None:
        self.data.clear()

    def reverse(self) -> None:
        self.data.reverse()

    def sort(self, /, *args: Any, **kwds: Any) -> None:
        self.data.sort(*args, **kwds)

    def pop(self, i: int = -1) -> Any:
        return self.data.pop(i)

    def count(self, item: object) -> int:
        return self.data.count(item)

    def index(self, item: object, *args: int) -> int:
        return self.data.index(item, *args)
