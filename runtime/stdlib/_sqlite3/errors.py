"""The exceptions of PEP 249, and which of them each of SQLite's result codes is."""

from _sqlite3.constants import RESULT_NAMES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Warning(Exception):
    __module__ = "sqlite3"


class Error(Exception):
    __module__ = "sqlite3"

    # Only an error that SQLite itself reported has these.
    sqlite_errorcode: int
    sqlite_errorname: str


class InterfaceError(Error):
    __module__ = "sqlite3"


class DatabaseError(Error):
    __module__ = "sqlite3"


class DataError(DatabaseError):
    __module__ = "sqlite3"


class OperationalError(DatabaseError):
    __module__ = "sqlite3"


class IntegrityError(DatabaseError):
    __module__ = "sqlite3"


class InternalError(DatabaseError):
    __module__ = "sqlite3"


class ProgrammingError(DatabaseError):
    __module__ = "sqlite3"


class NotSupportedError(DatabaseError):
    __module__ = "sqlite3"


BUSY = 5
CLASSES: dict[int, type[Exception]] = {
    **dict.fromkeys((1, 3, 4, BUSY, 6, 8, 9, 10, 13, 14, 15, 16, 17), OperationalError),
    **dict.fromkeys((2, 12), InternalError),
    **dict.fromkeys((19, 20), IntegrityError),
    **dict.fromkeys((21, 25), InterfaceError),
    7: MemoryError,
    18: DataError,
}


def make_error(code: int, message: str, lock_folder: str | None) -> Exception:
    """A negative code is a misuse that the engine's wrapper found."""
    if code < 0:
        return ProgrammingError(message)
    error: Any = CLASSES.get(code & 255, DatabaseError)(message)
    error.sqlite_errorcode = code
    error.sqlite_errorname = RESULT_NAMES.get(code, "unknown")
    if code == BUSY and lock_folder:
        error.add_note(f"Another program holds {lock_folder}. If none is running, remove that folder.")
    return error
