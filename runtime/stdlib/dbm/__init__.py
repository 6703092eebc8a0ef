"""Databases of byte strings, in whichever of the available formats a file has."""

import builtins
import os
from types import ModuleType

__all__ = ["open", "whichdb", "error"]

type Path = str | bytes | os.PathLike


class error(Exception):
    pass


_OwnError = error
error = (error, OSError)  # pyright: ignore[reportAssignmentType]

# In the order of preference for a new database.
_names = ["dbm.sqlite3", "dbm.dumb"]
_modules: dict[str, ModuleType] = {}
_defaultmod: ModuleType | None = None

_SIGNATURES = {
    b"SQLite format 3\0": "dbm.sqlite3",
    **{magic.to_bytes(4, "little"): "dbm.gnu" for magic in (0x13579ACE, 0x13579ACD, 0x13579ACF)},
}


def _load(name: str) -> ModuleType | None:
    try:
        if name == "dbm.sqlite3":
            import dbm.sqlite3 as module
        elif name == "dbm.dumb":
            import dbm.dumb as module
        else:
            return None
    except ImportError:
        return None
    return _modules.setdefault(name, module)


def open(file: Path, flag: str = "r", mode: int = 0o666) -> object:
    """Opens a database to read ('r'), to write ('w'), creating it if need be ('c'), or empty ('n')."""
    name = None if "n" in flag else whichdb(file)
    if name == "":
        raise _OwnError("db type could not be determined")
    if name is not None:
        module = _load(name)
        if module is None:
            raise _OwnError(f"db type is {name}, but the module is not available")
    elif "c" in flag or "n" in flag:
        module = _defaultmod or next(filter(None, map(_load, _names)))
    else:
        raise _OwnError("db file doesn't exist; use 'c' or 'n' flag to create a new db")
    return module.open(file, flag, mode)


def _head(path: bytes) -> bytes | None:
    try:
        with builtins.open(path, "rb") as file:
            return file.read(16)
    except OSError:
        return None


def whichdb(filename: Path) -> str | None:
    """The module that reads a database: None if there is no such file, and '' if its format is unknown."""
    path = os.fsencode(filename)
    index = _head(path + b".dir")
    if index is not None and os.path.exists(path + b".pag"):
        return "dbm.ndbm"
    if index is not None and index[:1] in b"'\"" and os.path.exists(path + b".dat"):
        return "dbm.dumb"
    head = _head(path)
    if head is None:
        return None
    return next((name for signature, name in _SIGNATURES.items() if head.startswith(signature)), "")
