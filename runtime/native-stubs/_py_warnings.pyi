# CPython's module, of which Pyright has no stub.
from _thread import RLock
from contextvars import ContextVar
from warnings import warn as warn

_lock: RLock
_warnings_context: ContextVar[object]

def _filters_mutated_lock_held() -> None: ...
def warn_explicit(
    message: Warning | str,
    category: type[Warning],
    filename: str,
    lineno: int,
    module: str | None = None,
    registry: dict[object, object] | None = None,
    module_globals: dict[str, object] | None = None,
    source: object = None,
) -> None: ...
