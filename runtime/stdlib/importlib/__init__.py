"""Importing by name. CPython's machinery is loaded only by the functions and submodules that need it."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType

__all__ = ["__import__", "import_module", "invalidate_caches", "reload"]

from _imp import __import__, import_absolute as _import_absolute


def import_module(name: str, package: str | None = None) -> ModuleType:
    """Import a module. A name that starts with a dot is relative to `package`."""
    if not name.startswith("."):
        return _import_absolute(name)
    if not package:
        raise TypeError(f"the 'package' argument is required to perform a relative import for {name!r}")
    tail = name.lstrip(".")
    parts = package.split(".")
    kept = len(parts) - (len(name) - len(tail) - 1)
    if kept < 1:
        raise ImportError("attempted relative import beyond top-level package")
    return _import_absolute(".".join(parts[:kept] + [tail] if tail else parts[:kept]))


def invalidate_caches() -> None:
    """Make every finder notice the modules that have been created since it last looked."""
    for finder in sys.meta_path:
        if hasattr(finder, "invalidate_caches"):
            finder.invalidate_caches()  # pyright: ignore[reportAttributeAccessIssue]


_reloading: set[str] = set()


def reload(module: ModuleType) -> ModuleType:
    """Run the current source of an imported module again, in the namespace that it already has."""
    name = getattr(getattr(module, "__spec__", None), "name", None) or getattr(module, "__name__", None)
    if name is None:
        raise TypeError("reload() argument must be a module")
    if sys.modules.get(name) is not module:
        raise ImportError(f"module {name} not in sys.modules", name=name)
    if name in _reloading:
        return module
    parent = name.rpartition(".")[0]
    if parent and parent not in sys.modules:
        raise ImportError(f"parent {parent!r} not in sys.modules", name=parent)

    from . import _bootstrap

    _reloading.add(name)
    try:
        module.__spec__ = _bootstrap._find_spec(name, sys.modules[parent].__path__ if parent else None, module)
        if module.__spec__ is None:
            raise ModuleNotFoundError(f"spec not found for the module {name!r}", name=name)
        return _bootstrap._exec(module.__spec__, module)
    finally:
        _reloading.discard(name)


def __getattr__(name: str) -> ModuleType:
    # CPython has imported these before a program starts, and programs use them without importing them.
    if name in ("_bootstrap", "_bootstrap_external", "machinery", "util"):
        return _import_absolute(f"importlib.{name}")
    raise AttributeError(f"module 'importlib' has no attribute {name!r}")
