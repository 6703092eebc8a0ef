from _collections_abc import Iterable, Iterator, MutableMapping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

__name__ = "collections"


def _contents(value: object) -> Any:
    return value.data if isinstance(value, UserDict) else value


class UserDict(MutableMapping):
    """A mapping over the dict in `data`, all of whose changes pass through methods that a subclass can override."""

    def __init__(self, dict: Any = None, /, **kwargs: object) -> None:
        self.data = {}
        for source in (dict, kwargs or None):
            if source is not None:
                self.update(source)

    @classmethod
    def fromkeys(cls, iterable: Iterable, value: object = None) -> Self:
        result = cls()
        for key in iterable:
            result[key] = value
        return result

    def __repr__(self) -> str:
        return repr(self.data)

    def __len__(self) -> int:
        return len(self.data)

    def __iter__(self) -> Iterator:
        return iter(self.data)

    def __contains__(self, key: object) -> bool:
        return key in self.data

    def __getitem__(self, key: object) -> Any:
        if key in self.data:
            return self.data[key]
        missing = getattr(self.__class__, "__missing__", None)
        if missing is None:
            raise KeyError(key)
        return missing(self, key)

    def get(self, key: object, default: object = None) -> Any:
        return default if key not in self else self[key]

    def __setitem__(self, key: object, item: object) -> None:
        self.data[key] = item

    def __delitem__(self, key: object) -> None:
        del self.data[key]

    def __or__(self, other: object) -> UserDict:
        return self.__class__(self.data | _contents(other)) if isinstance(other, (UserDict, dict)) else NotImplemented

    def __ror__(self, other: object) -> UserDict:
        return self.__class__(_contents(other) | self.data) if isinstance(other, (UserDict, dict)) else NotImplemented

    def __ior__(self, other: object) -> Self:
        self.data |= _contents(other)
        return self

    def __copy__(self) -> Self:
        twin = self.__class__.__new__(self.__class__)
        twin.__dict__.update(self.__dict__, data=self.__dict__["data"].copy())
        return twin

    def copy(self) -> UserDict:
        if self.__class__ is UserDict:
            return UserDict(self.data.copy())
        # A subclass's `__setitem__` sees every entry go into the copy.
        contents, self.data = self.data, {}
        try:
            twin = self.__copy__()
        finally:
            self.data = contents
        twin.update(self)
        return twin
