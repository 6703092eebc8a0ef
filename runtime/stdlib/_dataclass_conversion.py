"""`dataclasses.asdict` and `dataclasses.astuple`."""

from copy import deepcopy
from dataclasses import _is_dataclass_instance, fields  # pyright: ignore[reportAttributeAccessIssue]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_IMMUTABLE = frozenset({type(None), bool, int, float, str})


def _convert(value: Any, from_pairs: Callable[[list[tuple[str, object]]], object]) -> object:
    """A deep copy in which each dataclass instance is what `from_pairs` makes of its names and values."""
    kind: Any = type(value)
    if kind in _IMMUTABLE:
        return value
    if _is_dataclass_instance(value):
        return from_pairs([(field.name, _convert(getattr(value, field.name), from_pairs)) for field in fields(value)])
    if isinstance(value, (list, tuple)):
        items = [_convert(item, from_pairs) for item in value]
        return kind(*items) if isinstance(value, tuple) and hasattr(value, "_fields") else kind(items)
    if not isinstance(value, dict):
        return deepcopy(value)
    pairs = [(_convert(key, from_pairs), _convert(item, from_pairs)) for key, item in value.items()]
    if not hasattr(kind, "default_factory"):
        return kind(pairs)
    copy = kind(value.default_factory)  # pyright: ignore[reportAttributeAccessIssue]
    for key, item in pairs:
        copy[key] = item
    return copy


def asdict(obj: object, *, dict_factory: Callable[[list[tuple[str, object]]], object] = dict) -> object:
    if not _is_dataclass_instance(obj):
        raise TypeError("asdict() should be called on dataclass instances")
    return _convert(obj, dict_factory)


def astuple(obj: object, *, tuple_factory: Callable[[list[object]], object] = tuple) -> object:
    if not _is_dataclass_instance(obj):
        raise TypeError("astuple() should be called on dataclass instances")
    return _convert(obj, lambda pairs: tuple_factory([item for _, item in pairs]))
