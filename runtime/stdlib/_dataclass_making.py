"""`dataclasses.make_dataclass`."""

import sys
from dataclasses import dataclass
from keyword import iskeyword
from types import new_class
from typing import Any, Callable, Iterable


def _check_name(name: object, seen: dict[str, object]) -> None:
    if not isinstance(name, str) or not name.isidentifier():
        raise TypeError(f"Field names must be valid identifiers: {name!r}")
    if iskeyword(name):
        raise TypeError(f"Field names must not be keywords: {name!r}")
    if name in seen:
        raise TypeError(f"Field name duplicated: {name!r}")


def make_dataclass(
    cls_name: str,
    fields: Iterable[str | tuple],
    *,
    bases: tuple[type, ...] = (),
    namespace: dict[str, object] | None = None,
    module: str | None = None,
    decorator: Callable[..., type] = dataclass,
    **options: object,
) -> type:
    """A dataclass from a list of fields, each a name, `(name, type)` or `(name, type, default)`."""
    annotations: dict[str, object] = {}
    body = dict(namespace or {})
    for item in fields:
        parts = (item, Any) if isinstance(item, str) else item
        if len(parts) not in (2, 3):
            raise TypeError(f"Invalid field: {item!r}")
        name, annotation, *default = parts
        _check_name(name, annotations)
        annotations[name] = annotation
        if default:
            body[name] = default[0]

    cls = new_class(cls_name, bases, {}, lambda prepared: prepared.update(body))
    cls.__annotations__ = annotations
    cls.__module__ = module if module is not None else sys._getframemodulename(1) or "__main__"
    standard = dict.fromkeys(("init", "repr", "eq", "match_args"), True)
    standard |= dict.fromkeys(("order", "unsafe_hash", "frozen", "kw_only", "slots", "weakref_slot"), False)
    return decorator(cls, **standard | options)
