"""Running statements and fetching their rows."""

from collections.abc import Iterable
from operator import index

from _sqlite3.adapting import Converter, bound_values, converter_for, require_text
from _sqlite3.constants import PARSE_COLNAMES, PARSE_DECLTYPES
from _sqlite3.errors import OperationalError, ProgrammingError
from _sqlite3.transactions import Transactions

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeGuard

    from _sqlite_engine import Statement
    from _typeshed import MaybeNone

    from _sqlite3.connection import Connection
    from py2js.templates import Query

    type RowFactory = Callable[[Cursor, tuple[Any, ...]], object]

type Description = tuple[tuple[str, None, None, None, None, None, None], ...]

CHANGES_ROWS = ("INSERT", "UPDATE", "DELETE", "REPLACE")
NO_PARAMETERS = object()


def is_template_query(sql: object) -> TypeGuard[Query]:
    """Told by name, so that a program without template strings does not carry them."""
    return type(sql).__name__ == "Query" and type(sql).__module__ == "py2js.templates"


def row_count(size: int) -> int:
    if index(size) < 0:
        raise ValueError("value must be positive")
    return index(size)


class Cursor:
    __module__ = "sqlite3"

    # None until `__init__`, which `_check` sees to.
    _connection: Connection | MaybeNone = None
    _statement: Statement | None = None
    _description: Description | MaybeNone = None
    _converters: list[Converter | None] | None = None
    _rowcount = -1
    _lastrowid: int | None = None
    _arraysize = 1
    _closed = False
    _busy = False
    row_factory: RowFactory | None = None

    def __init__(self, connection: Connection, /) -> None:
        if not isinstance(connection, Transactions):
            raise TypeError(f"Cursor() argument 1 must be sqlite3.Connection, not {type(connection).__name__}")
        if self._busy:
            raise ProgrammingError("Recursive use of cursors not allowed.")
        self._connection = connection

    connection = property(lambda self: self._connection)
    description = property(lambda self: self._description)
    rowcount = property(lambda self: self._rowcount)
    lastrowid = property(lambda self: self._lastrowid)

    @property
    def arraysize(self) -> int:
        return self._arraysize

    @arraysize.setter
    def arraysize(self, size: int) -> None:
        self._arraysize = row_count(size)

    def _check(self) -> None:
        if self._connection is None:
            raise ProgrammingError("Base Cursor.__init__ not called.")
        if self._closed:
            raise ProgrammingError("Cannot operate on a closed cursor.")
        if self._busy:
            raise ProgrammingError("Recursive use of cursors not allowed.")
        self._connection._open_database()

    def _drop_statement(self) -> None:
        if self._statement is not None:
            self._statement.close()
            self._statement = None

    def _describe(self, columns: list[tuple[str, str]]) -> list[bool]:
        """Returns, for each column, whether it is converted from its bytes."""
        detect_types = self._connection._detect_types
        names = [name for name, _ in columns]
        if detect_types & PARSE_COLNAMES:
            names = [name.partition("[")[0].removesuffix(" ") if "[" in name else name for name in names]
        self._description = tuple([(name, None, None, None, None, None, None) for name in names])
        found = [converter_for(name, declared, detect_types) if detect_types else None for name, declared in columns]
        converted = [converter is not None for converter in found]
        self._converters = found if True in converted else None
        return converted

    def _run(self, sql: str, parameter_sets: Iterable[object], many: bool) -> Cursor:
        self._check()
        self._drop_statement()
        self._description = None
        connection = self._connection
        self._busy = True
        try:
            statement = self._statement = connection._database.prepare(sql)
            changes_rows = statement.verb in CHANGES_ROWS
            if many and statement.is_query:
                raise ProgrammingError("executemany() can only execute DML statements.")
            self._rowcount = 0 if changes_rows else -1
            if changes_rows:
                connection._begin_implicitly()
            with_types = bool(connection._detect_types & PARSE_DECLTYPES)
            for parameters in parameter_sets:
                columns = statement.start(bound_values(statement.parameters, parameters), with_types)
                statement.open(self._describe(columns) if columns else [])
                if changes_rows:
                    self._rowcount += statement.changes
            if many:
                self._drop_statement()
            else:
                self._lastrowid = connection._open_database().last_rowid
        except BaseException:
            self._drop_statement()
            self._rowcount = -1
            raise
        finally:
            self._busy = False
        return self

    def execute(self, sql: str | Query, parameters: object = NO_PARAMETERS, /) -> Cursor:
        if type(sql) is not str and is_template_query(sql):
            if parameters is not NO_PARAMETERS:
                raise TypeError("execute() takes no parameters with a query from sql(), which has its own")
            sql, parameters = sql.text, sql.params
        sql = require_text(sql, "execute() argument 1")
        return self._run(sql, (() if parameters is NO_PARAMETERS else parameters,), False)

    def executemany(self, sql: str, seq_of_parameters: Iterable[object], /) -> Cursor:
        return self._run(require_text(sql, "executemany() argument 1"), iter(seq_of_parameters), True)

    def executescript(self, sql_script: str, /) -> Cursor:
        script = require_text(sql_script, "executescript() argument")
        if "\0" in script:
            raise ValueError("embedded null character")
        self._check()
        self._connection._commit_implicitly()
        self._connection._database.run_script(script)
        return self

    def _convert(self, position: int, value: Any) -> object:
        if self._converters is not None and (converter := self._converters[position]) is not None:
            return converter(value) if value else None
        if not isinstance(value, (str, bytearray)):
            return value
        factory = self._connection.text_factory
        if factory is not str:
            return factory(value.encode() if isinstance(value, str) else bytes(value))
        if isinstance(value, str):
            return value
        name, text = self._description[position][0], value.decode("ascii", "replace")
        raise OperationalError(f"Could not decode to UTF-8 column '{name}' with text '{text}'")

    def __iter__(self) -> Cursor:
        return self

    def _fetch(self) -> tuple[object, ...] | None:
        self._check()
        statement = self._statement
        if statement is None:
            return None
        self._busy = True
        try:
            row = statement.fetch()
            if row is None or not (self._converters or statement.has_raw_text or self._connection.text_factory is not str):
                return row
            return tuple([self._convert(position, value) for position, value in enumerate(row)])
        finally:
            self._busy = False

    def _shape(self, row: tuple[object, ...]) -> object:
        return row if self.row_factory is None else self.row_factory(self, row)

    def __next__(self) -> object:
        if (row := self._fetch()) is None:
            raise StopIteration
        return self._shape(row)

    def fetchone(self) -> object:
        return None if (row := self._fetch()) is None else self._shape(row)

    def fetchmany(self, size: int | None = None) -> list[object]:
        size = self._arraysize if size is None else row_count(size)
        self._check()
        rows = []
        while len(rows) < size and (row := self._fetch()) is not None:
            rows.append(self._shape(row))
        return rows

    def fetchall(self) -> list[object]:
        rows = []
        while (row := self._fetch()) is not None:
            rows.append(self._shape(row))
        return rows

    def close(self) -> None:
        if not self._closed:
            self._check()
        self._drop_statement()
        self._closed = True

    def setinputsizes(self, sizes: object, /) -> None:
        """PEP 249 lets this do nothing, as it does in CPython."""

    def setoutputsize(self, size: object, column: object = None, /) -> None:
        """PEP 249 lets this do nothing, as it does in CPython."""
