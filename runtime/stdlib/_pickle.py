"""Faster `dumps` and `loads`. What the native core declines goes to `pickle`'s own classes, which are also ours."""

import copyreg  # noqa: F401 (The native core reads its tables.)
from io import BufferedReader, BytesIO

from _pickle_core import measure, read, write

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import IO, Any

# What `measure` gives in place of a length.
_TRUNCATED, _EXHAUSTED, _UNKNOWN = 0, -1, -2


def _pickle() -> ModuleType:
    """It imports this module, so it is not complete while this one runs."""
    import pickle

    return pickle


def __getattr__(name: str) -> object:
    if name in ("Pickler", "Unpickler"):
        return getattr(_pickle(), "_" + name)
    if name in ("PickleError", "PicklingError", "UnpicklingError"):
        return getattr(_pickle(), name)
    raise AttributeError(f"module '_pickle' has no attribute {name!r}")


def _written(obj: object, protocol: object, buffer_callback: object) -> bytes | None:
    if buffer_callback is not None or not (protocol is None or type(protocol) is int):
        return None
    if protocol is None or protocol < 0:
        protocol = 5
    return write(obj, protocol) if protocol in (4, 5) else None


def dumps(obj: object, protocol: int | None = None, *, fix_imports: bool = True, buffer_callback: Any = None) -> bytes:
    """Return `obj` as a pickle."""
    data = _written(obj, protocol, buffer_callback)
    return data or _pickle()._dumps(obj, protocol, fix_imports=fix_imports, buffer_callback=buffer_callback)


def dump(
    obj: object, file: IO[bytes], protocol: int | None = None, *, fix_imports: bool = True, buffer_callback: Any = None
) -> None:
    """Write `obj` as a pickle to a binary file."""
    if hasattr(file, "write") and (data := _written(obj, protocol, buffer_callback)):
        file.write(data)
    else:
        _pickle()._dump(obj, file, protocol, fix_imports=fix_imports, buffer_callback=buffer_callback)


_finder: Any = None
_error: Any = None


def _set_state(target: object, state: Any) -> None:
    restore = getattr(target, "__setstate__", _set_state)
    if restore is not _set_state:
        restore(state)
        return
    attributes, slots = state if isinstance(state, tuple) and len(state) == 2 else (state, None)
    if attributes is not None:
        if not isinstance(attributes, dict):
            raise _pickle().UnpicklingError("state is not a dictionary")
        target.__dict__.update(dict.items(attributes))
    if slots is not None:
        if not isinstance(slots, dict):
            raise _pickle().UnpicklingError("slot state is not a dictionary")
        for name, value in slots.items():
            setattr(target, name, value)


def _read(data: bytes, length: int) -> Any:
    global _finder, _error
    if length == _EXHAUSTED:
        raise EOFError("Ran out of input")
    if length == _TRUNCATED:
        raise _pickle().UnpicklingError("pickle data was truncated")
    if _finder is None:
        unpickler = _pickle()._Unpickler(BytesIO())
        unpickler.proto = 4
        _finder, _error = unpickler.find_class, _pickle().UnpicklingError
    return read(data, _error, _finder, _set_state)


def loads(
    data: bytes, /, *, fix_imports: bool = True, encoding: str = "ASCII", errors: str = "strict", buffers: Any = None
) -> Any:
    """Return the object in a pickle."""
    if type(data) is bytes and (length := measure(data)) != _UNKNOWN:
        return _read(data, length)
    return _pickle()._loads(data, fix_imports=fix_imports, encoding=encoding, errors=errors, buffers=buffers)


def _take_pickle(file: IO[bytes]) -> tuple[bytes, int]:
    """Reads on past the next pickle, unless the native core does not know it."""
    start, size = file.tell(), 512
    while _UNKNOWN < (length := measure(data := file.read(size))) <= 0 and len(data) == size:
        file.seek(start)
        size *= 4
    if length > 0 or length == _UNKNOWN:
        file.seek(start + max(length, 0))
    return data, length


def load(
    file: IO[bytes], *, fix_imports: bool = True, encoding: str = "ASCII", errors: str = "strict", buffers: Any = None
) -> Any:
    """Return the next object in a binary file of pickles."""
    if type(file) in (BytesIO, BufferedReader) and file.seekable():
        data, length = _take_pickle(file)
        if length != _UNKNOWN:
            return _read(data, length)
    return _pickle()._load(file, fix_imports=fix_imports, encoding=encoding, errors=errors, buffers=buffers)
