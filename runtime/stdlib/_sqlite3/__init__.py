"""What CPython's `sqlite3` package takes from C."""

import _sqlite_engine

from _sqlite3.adapting import PrepareProtocol, adapt, adapters, converters, register_adapter, register_converter
from _sqlite3.adapting import require_text as _require_text
from _sqlite3.connection import Connection
from _sqlite3.constants import LEGACY_TRANSACTION_CONTROL, PARSE_COLNAMES, PARSE_DECLTYPES
from _sqlite3.constants import RESULT_NAMES as _RESULT_NAMES
from _sqlite3.cursor import Cursor
from _sqlite3.errors import (
    DatabaseError,
    DataError,
    Error,
    IntegrityError,
    InterfaceError,
    InternalError,
    NotSupportedError,
    OperationalError,
    ProgrammingError,
    Warning,
)
from _sqlite3.row import Row

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

globals().update({name: code for code, name in _RESULT_NAMES.items()})

threadsafety = 3


def connect(*args: Any, **kwargs: Any) -> Connection:
    factory = args[5] if len(args) > 5 else kwargs.get("factory", Connection)
    return factory(*args, **kwargs)


def complete_statement(statement: str) -> bool:
    return _sqlite_engine.is_complete(_require_text(statement, "complete_statement() argument 'statement'"))


def enable_callback_tracebacks(enable: bool, /) -> None:
    _sqlite_engine.show_tracebacks(bool(enable))


def _engine_version() -> str:
    probe = Connection(":memory:")
    try:
        return probe._run("SELECT sqlite_version()")
    finally:
        probe.close()


sqlite_version = _engine_version()
