"""Opening a database, and what can be added to it."""

from _thread import get_ident
from collections.abc import Callable, Iterable, Iterator
from operator import index
from os import PathLike, fsencode

from _sqlite_engine import open_database

from _sqlite3.adapting import require_text
from _sqlite3.constants import LEGACY_TRANSACTION_CONTROL
from _sqlite3.cursor import NO_PARAMETERS, Cursor
from _sqlite3.transactions import Transactions, checked_autocommit, checked_level

from . import errors

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

    from _sqlite3.cursor import RowFactory

READ_WRITE, CREATE, URI, EXTENDED_CODES = 2, 4, 0x40, 0x2000000
DETERMINISTIC = 0x800
CANNOT_OPEN = 14
MOST_ARGUMENTS = 1000


def unsupported(name: str) -> Callable[..., None]:
    def refuse(self: object, *args: object, **kwargs: object) -> None:
        raise errors.NotSupportedError(f"Connection.{name}() is not supported: py2js's build of SQLite leaves it out")

    return refuse


def argument_count(count: int, name: str) -> int:
    if not -1 <= index(count) <= MOST_ARGUMENTS:
        raise errors.ProgrammingError(f"'{name}' must be between -1 and {MOST_ARGUMENTS}, not {count}")
    return int(index(count))


class Connection(Transactions):
    __module__ = "sqlite3"

    Warning = errors.Warning
    Error = errors.Error
    InterfaceError = errors.InterfaceError
    DatabaseError = errors.DatabaseError
    DataError = errors.DataError
    OperationalError = errors.OperationalError
    IntegrityError = errors.IntegrityError
    InternalError = errors.InternalError
    ProgrammingError = errors.ProgrammingError
    NotSupportedError = errors.NotSupportedError

    def __init__(
        self,
        database: str | bytes | PathLike[str],
        timeout: float = 5.0,
        detect_types: int = 0,
        isolation_level: str | None = "",
        check_same_thread: bool = True,
        factory: object = None,
        cached_statements: int = 128,
        uri: bool = False,
        *,
        autocommit: bool | int = LEGACY_TRANSACTION_CONTROL,
    ) -> None:
        path = fsencode(database)
        if 0 in path:
            raise ValueError("embedded null byte")
        if path.decode(errors="replace").encode() != path:
            raise errors.NotSupportedError("py2js's build of SQLite cannot open a path that is not UTF-8")
        if uri and b"cache=shared" in path.partition(b"?")[2]:
            raise errors.NotSupportedError("cache=shared is not supported: py2js's build of SQLite leaves it out")
        if self._database is not None:
            self.close()
        self._initialized = False
        self._isolation_level = checked_level(isolation_level)
        self._autocommit = checked_autocommit(autocommit)
        self._detect_types = index(detect_types)
        self._thread = get_ident() if check_same_thread else None
        self.row_factory: RowFactory | None = None
        self.text_factory: Callable[[bytes], object] = str
        flags = READ_WRITE | CREATE | EXTENDED_CODES | (URI if uri else 0)
        self._database = open_database(path, flags, errors.make_error)
        self._initialized = True
        self._configure(int(timeout * 1000.0))
        if autocommit is False:
            self._run("BEGIN")

    def _configure(self, milliseconds: int) -> None:
        # The engine is built with foreign keys on, and CPython's is not.
        self._run("PRAGMA foreign_keys = OFF")
        try:
            self._run("PRAGMA schema_version")
        except errors.DatabaseError as error:
            # Without shared memory, a database with a write-ahead log opens for one connection only.
            # Any other fault comes again at the first statement, which is where CPython reports it.
            if error.sqlite_errorcode == CANNOT_OPEN:
                self._run("PRAGMA locking_mode = EXCLUSIVE")
        self._run(f"PRAGMA busy_timeout = {milliseconds}")
        self._database.set_file(self._run("PRAGMA database_list"))

    def close(self) -> None:
        self._check_thread()
        if self._database is not None:
            self._database.close()
            self._database = None

    def cursor(self, factory: Callable[[Connection], Cursor] = Cursor) -> Cursor:
        self._open_database()
        cursor = factory(self)
        if not issubclass(type(cursor), Cursor):
            raise TypeError(f"factory must return a cursor, not {type(cursor).__name__}")
        if self.row_factory is not None:
            cursor.row_factory = self.row_factory
        return cursor

    def execute(self, sql: str, parameters: object = NO_PARAMETERS, /) -> Cursor:
        return Connection.cursor(self).execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[object], /) -> Cursor:
        return Connection.cursor(self).executemany(sql, parameters)

    def executescript(self, sql_script: str, /) -> Cursor:
        return Connection.cursor(self).executescript(sql_script)

    @property
    def total_changes(self) -> int:
        return self._run("SELECT total_changes()")

    def create_function(self, name: str, narg: int, func: Callable[..., object], *, deterministic: bool = False) -> None:
        name = require_text(name, "create_function() argument 'name'")
        flags = DETERMINISTIC if deterministic else 0
        self._open_database().define_function(name, argument_count(narg, "narg"), flags, func)

    def create_aggregate(self, name: str, n_arg: int, aggregate_class: Callable[[], object]) -> None:
        name = require_text(name, "create_aggregate() argument 'name'")
        self._open_database().define_aggregate(name, argument_count(n_arg, "n_arg"), aggregate_class)

    def iterdump(self, *, filter: str | None = None) -> Iterator[str]:
        from sqlite3.dump import _iterdump  # pyright: ignore[reportAttributeAccessIssue]

        self._open_database()
        return _iterdump(self, filter=filter)

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'sqlite3.Connection' object")

    backup = unsupported("backup")
    blobopen = unsupported("blobopen")
    create_collation = unsupported("create_collation")
    create_window_function = unsupported("create_window_function")
    deserialize = unsupported("deserialize")
    enable_load_extension = unsupported("enable_load_extension")
    getconfig = unsupported("getconfig")
    getlimit = unsupported("getlimit")
    interrupt = unsupported("interrupt")
    load_extension = unsupported("load_extension")
    serialize = unsupported("serialize")
    set_authorizer = unsupported("set_authorizer")
    set_progress_handler = unsupported("set_progress_handler")
    set_trace_callback = unsupported("set_trace_callback")
    setconfig = unsupported("setconfig")
    setlimit = unsupported("setlimit")
