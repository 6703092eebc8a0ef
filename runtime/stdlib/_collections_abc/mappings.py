"""Mapping, MutableMapping and their views."""

from _collections_abc.protocols import Collection, Sized, _generic, _register_builtins
from _collections_abc.sets import Set
from abc import abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
    from typing import Any

__name__ = "collections.abc"

_ABSENT = object()
_MATCHES_MAPPING_PATTERNS = 64


def _find(mapping: Mapping, key: object, default: object = _ABSENT) -> Any:
    try:
        return mapping[key]
    except KeyError:
        return default


class Mapping(Collection):
    """Values by key. Given `__getitem__`, `__iter__` and `__len__`, it has the methods that read a dict."""

    __slots__ = ()
    __abc_tpflags__ = _MATCHES_MAPPING_PATTERNS
    __reversed__ = None

    @abstractmethod
    def __getitem__(self, key: Any) -> Any:
        raise KeyError

    def __contains__(self, key: object) -> bool:
        return _find(self, key) is not _ABSENT

    def __eq__(self, other: object) -> bool:
        return dict(self.items()) == dict(other.items()) if isinstance(other, Mapping) else NotImplemented

    def get(self, key: Any, default: Any = None) -> Any:
        return _find(self, key, default)

    def keys(self) -> KeysView:
        return KeysView(self)

    def values(self) -> ValuesView:
        return ValuesView(self)

    def items(self) -> ItemsView:
        return ItemsView(self)


class MutableMapping(Mapping):
    """A mapping that also has `__setitem__` and `__delitem__`, and from them the methods that change a dict."""

    __slots__ = ()
    __marker = object()

    @abstractmethod
    def __setitem__(self, key: Any, value: Any) -> None:
        raise KeyError

    @abstractmethod
    def __delitem__(self, key: Any) -> None:
        raise KeyError

    def pop(self, key: Any, default: Any = __marker) -> Any:
        value = self[key] if default is self.__marker else _find(self, key)
        if value is _ABSENT:
            return default
        del self[key]
        return value

    def popitem(self) -> tuple[Any, Any]:
        for key in self:
            item = key, self[key]
            del self[key]
            return item
        raise KeyError

    def clear(self) -> None:
        while True:
            try:
                self.popitem()
            except KeyError:
                return

    def setdefault(self, key: Any, default: Any = None) -> Any:
        value = _find(self, key)
        if value is _ABSENT:
            value = self[key] = default
        return value

    def update(self, other: Any = (), /, **kwds: Any) -> None:
        if isinstance(other, Mapping) or hasattr(other, "keys"):
            for key in other if isinstance(other, Mapping) else other.keys():
                self[key] = other[key]
        else:
            for key, value in other:
                self[key] = value
        for name in kwds:
            self[name] = kwds[name]


class MappingView(Sized):
    """A live view of some part of a mapping."""

    __slots__ = ("_mapping",)
    __class_getitem__ = _generic

    def __init__(self, mapping: Mapping) -> None:
        self._mapping = mapping

    def __len__(self) -> int:
        return len(self._mapping)

    def __repr__(self) -> str:
        return f"{self.__class__.__name__}({self._mapping!r})"


def _plain_set(cls: type, it: Any) -> set:
    return set(it)


class KeysView(MappingView, Set):
    __slots__ = ()
    _from_iterable = classmethod(_plain_set)  # pyright: ignore[reportAssignmentType]

    def __iter__(self) -> typing.Iterator:
        yield from self._mapping

    def __contains__(self, key: object) -> bool:
        return key in self._mapping


class ValuesView(MappingView, Collection):
    __slots__ = ()

    def __iter__(self) -> typing.Iterator:
        mapping = self._mapping
        for key in mapping:
            yield mapping[key]

    def __contains__(self, value: object) -> bool:
        return value in ValuesView.__iter__(self)


class ItemsView(MappingView, Set):
    __slots__ = ()
    _from_iterable = classmethod(_plain_set)  # pyright: ignore[reportAssignmentType]

    def __iter__(self) -> typing.Iterator:
        mapping = self._mapping
        for key in mapping:
            yield key, mapping[key]

    def __contains__(self, item: Any) -> bool:
        key, value = item
        found = _find(self._mapping, key)
        return found is not _ABSENT and (found is value or found == value)


_register_builtins(Mapping, "dict mappingproxy FrameLocalsProxy")
_register_builtins(MutableMapping, "builtins.dict")
_register_builtins(MappingView, "dict_keys dict_values dict_items")
_register_builtins(KeysView, "builtins.dict_keys")
_register_builtins(ValuesView, "builtins.dict_values")
_register_builtins(ItemsView, "builtins.dict_items")
