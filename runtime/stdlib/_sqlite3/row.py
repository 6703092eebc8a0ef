"""A row whose columns can be read by name."""

from collections.abc import Iterator

from _sqlite3.cursor import Cursor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn


def same_name(a: str, b: str) -> bool:
    return a == b or (a.isascii() and b.isascii() and a.lower() == b.lower())


class Row:
    __module__ = "sqlite3"
    __slots__ = ("_description", "_values")

    def __new__(cls, cursor: Cursor, data: tuple[object, ...], /) -> Row:
        if not issubclass(type(cursor), Cursor):
            raise TypeError(f"Row() argument 1 must be sqlite3.Cursor, not {type(cursor).__name__}")
        if not isinstance(data, tuple):
            raise TypeError(f"Row() argument 2 must be tuple, not {type(data).__name__}")
        self = object.__new__(cls)
        self._description = cursor._description or ()
        self._values = data
        return self

    def keys(self) -> list[str]:
        return [column[0] for column in self._description]

    def __getitem__(self, key: int | str | slice) -> object:
        if isinstance(key, str):
            for index, column in enumerate(self._description):
                if same_name(column[0], key):
                    return self._values[index]
            raise IndexError("No item with that key")
        if isinstance(key, slice) or hasattr(key, "__index__"):
            return self._values[key]
        raise IndexError("Index must be int or string")

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[object]:
        return iter(self._values)

    def __hash__(self) -> int:
        return hash(self._description) ^ hash(self._values)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Row):
            return NotImplemented
        return self._description == other._description and self._values == other._values

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'sqlite3.Row' object")
