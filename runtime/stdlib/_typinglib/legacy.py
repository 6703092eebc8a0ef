"""Deprecated and private names of CPython's `typing` that packages still reach for."""

from functools import lru_cache, partial, wraps
from typing import Any, Union, _cleanups, _warn_deprecated, no_type_check  # pyright: ignore[reportAttributeAccessIssue]

__name__ = "typing"


def no_type_check_decorator(decorator: Any) -> Any:
    """Make a decorator that also applies `no_type_check`."""
    _warn_deprecated("'typing.no_type_check_decorator' is deprecated and slated for removal in Python 3.15")
    return wraps(decorator)(lambda *args, **kwds: no_type_check(decorator(*args, **kwds)))


def _tp_cache(func: Any = None, /, *, typed: bool = False) -> Any:
    if func is None:
        return partial(_tp_cache, typed=typed)
    remembering = lru_cache(typed=typed)(func)
    _cleanups.append(remembering.cache_clear)

    @wraps(func)
    def subscript(*args: Any, **kwds: Any) -> Any:
        try:
            hash((args, *kwds.values()))
        except TypeError:
            return func(*args, **kwds)
        return remembering(*args, **kwds)

    return subscript


def _union() -> Any:
    _warn_deprecated("'_UnionGenericAlias' is deprecated and slated for removal in Python 3.17", stacklevel=3)
    return Union


class _StandsForUnion(type):
    def __instancecheck__(cls, instance: object) -> bool:
        return isinstance(instance, _union())

    def __subclasscheck__(cls, other: type) -> bool:
        return issubclass(other, _union())

    def __eq__(cls, other: object) -> Any:
        return other is _union() or other is cls or NotImplemented

    def __hash__(cls) -> int:
        return hash(Union)


class _UnionGenericAlias(metaclass=_StandsForUnion):
    def __new__(cls, origin: object, parameters: Any, /, *, name: str | None = None) -> Any:
        return _union()[parameters]
