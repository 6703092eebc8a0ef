"""`overload`, and the registry of what it has decorated."""

import typing
from typing import Any

__name__ = "typing"

# By module, then by qualified name, then by line.
_overload_registry: dict[str, dict[str, dict[int, Any]]] = {}


def _overload_dummy(*args: object, **kwds: object) -> None:
    raise NotImplementedError(
        "You should not call an overloaded function. A series of @overload-decorated functions outside a stub "
        "module should always be followed by an implementation that is not @overload-ed."
    )


def overload(func: Any) -> Any:
    """Record one signature of a function whose implementation follows."""
    plain = getattr(func, "__func__", func)
    if hasattr(plain, "__code__"):
        functions = typing._overload_registry.setdefault(plain.__module__, {})
        functions.setdefault(plain.__qualname__, {})[plain.__code__.co_firstlineno] = func
    return _overload_dummy


def get_overloads(func: Any) -> list[Any]:
    """The signatures that were recorded for a function."""
    plain = getattr(func, "__func__", func)
    return list(typing._overload_registry.get(plain.__module__, {}).get(plain.__qualname__, {}).values())


def clear_overloads() -> None:
    """Forget every recorded signature."""
    typing._overload_registry.clear()
