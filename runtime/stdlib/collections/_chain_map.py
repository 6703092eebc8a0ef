from _collections_abc import Callable, Iterable, Iterator, Mapping, MutableMapping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

__name__ = "collections"

_being_shown: set[int] = set()


def _in_first(action: Callable[[], Any], *key: object) -> Any:
    try:
        return action()
    except KeyError:
        raise KeyError(
            f"Key not found in the first mapping: {key[0]!r}" if key else "No keys found in the first mapping."
        )


class ChainMap(MutableMapping):
    """Several mappings seen as one. Reads search `maps` in order, and changes go to the first."""

    def __init__(self, *maps: MutableMapping) -> None:
        self.maps = [*maps] if maps else [{}]

    @classmethod
    def fromkeys(cls, iterable: Iterable, value: object = None, /) -> Self:
        return cls(dict.fromkeys(iterable, value))

    def __repr__(self) -> str:
        if id(self) in _being_shown:
            return "..."
        _being_shown.add(id(self))
        try:
            return f"{self.__class__.__name__}({repr([*self.maps])[1:-1]})"
        finally:
            _being_shown.remove(id(self))

    def __getitem__(self, key: object) -> Any:
        for layer in self.maps:
            if type(layer) is dict and key not in layer:
                continue
            try:
                return layer[key]
            except KeyError:
                continue
        return self.__missing__(key)

    def __missing__(self, key: object) -> Any:
        raise KeyError(key)

    def __contains__(self, key: object) -> bool:
        return any(key in layer for layer in self.maps)

    def get(self, key: object, default: object = None) -> Any:
        return default if key not in self else self[key]

    def __iter__(self) -> Iterator:
        return iter({key: None for layer in self.maps[::-1] for key in layer})

    def __len__(self) -> int:
        return len({key for layer in self.maps for key in layer})

    def __bool__(self) -> bool:
        return any(self.maps)

    def __setitem__(self, key: object, value: object) -> None:
        self.maps[0][key] = value

    def __delitem__(self, key: object) -> None:
        def delete() -> None:
            del self.maps[0][key]

        _in_first(delete, key)

    def pop(self, key: object, *args: object) -> Any:
        return _in_first(lambda: self.maps[0].pop(key, *args), key)

    def popitem(self) -> tuple[Any, Any]:
        return _in_first(self.maps[0].popitem)

    def clear(self) -> None:
        self.maps[0].clear()

    def copy(self) -> Self:
        """A chain with a copy of the first mapping, and the same others."""
        first, *others = self.maps
        return self.__class__(first.copy(), *others)  # pyright: ignore[reportAttributeAccessIssue]

    __copy__ = copy

    def new_child(self, m: MutableMapping | None = None, **kwargs: object) -> Self:
        """A chain with one more mapping in front."""
        if m is not None and kwargs:
            m.update(kwargs)
        return self.__class__(kwargs if m is None else m, *self.maps)

    @property
    def parents(self) -> Self:
        """A chain without the first mapping."""
        return self.__class__(*self.maps[1:])

    def __ior__(self, other: Any) -> Self:
        self.maps[0].update(other)
        return self

    def __or__(self, other: Mapping) -> ChainMap:
        return ChainMap.__ior__(self.copy(), other) if isinstance(other, Mapping) else NotImplemented

    def __ror__(self, other: Mapping) -> Self:
        if not isinstance(other, Mapping):
            return NotImplemented
        merged = {}
        for layer in (other, *self.maps[::-1]):
            merged.update(layer)
        return self.__class__(merged)
