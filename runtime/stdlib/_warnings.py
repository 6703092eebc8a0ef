"""What CPython's C half of `warnings` does otherwise than the Python half, which supplies the rest."""

import _py_warnings
from _py_warnings import _filters_mutated_lock_held, _warnings_context, warn

__all__ = ["_filters_mutated_lock_held", "_warnings_context", "filters", "warn", "warn_explicit"]


class _ModuleName(str):
    """Stands where a filter has a pattern."""

    def match(self, module: str) -> bool:
        return module == self


filters = [
    ("default", None, DeprecationWarning, _ModuleName("__main__"), 0),
    ("ignore", None, DeprecationWarning, None, 0),
    ("ignore", None, PendingDeprecationWarning, None, 0),
    ("ignore", None, ImportWarning, None, 0),
    ("ignore", None, ResourceWarning, None, 0),
]
_defaultaction = "default"
_onceregistry: dict[object, object] = {}
_acquire_lock = _py_warnings._lock.acquire
_release_lock = _py_warnings._lock.release


def warn_explicit(
    message: Warning | str,
    category: type[Warning],
    filename: str,
    lineno: int,
    module: str | None = None,
    registry: dict[object, object] | None = None,
    module_globals: dict[str, object] | None = None,
    source: object = None,
) -> None:
    """Issues a warning. "Once" means once for each registry, until the filters change."""
    shared = warnings.onceregistry  # pyright: ignore[reportAttributeAccessIssue]
    if registry is not None:
        warnings.onceregistry = registry  # pyright: ignore[reportAttributeAccessIssue]
    try:
        _py_warnings.warn_explicit(message, category, filename, lineno, module, registry, module_globals, source)
    finally:
        warnings.onceregistry = shared  # pyright: ignore[reportAttributeAccessIssue]


# Last, since it takes the names above. It tells `_py_warnings` where the filters are.
import warnings  # noqa: E402
