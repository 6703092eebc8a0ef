"""The half of a connection that decides when transactions begin and end."""

from _thread import get_ident

from _sqlite3.constants import LEGACY_TRANSACTION_CONTROL
from _sqlite3.errors import ProgrammingError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from _sqlite_engine import Database
    from _typeshed import MaybeNone


def checked_level(level: object) -> str | None:
    if level is None:
        return None
    if not isinstance(level, str):
        raise TypeError("isolation_level must be str or None")
    if str.upper(level) not in ("", "DEFERRED", "IMMEDIATE", "EXCLUSIVE"):
        raise ValueError("isolation_level string must be '', 'DEFERRED', 'IMMEDIATE', or 'EXCLUSIVE'")
    return str.upper(level)


def checked_autocommit(mode: object) -> bool | int:
    if isinstance(mode, bool) or (isinstance(mode, int) and mode == LEGACY_TRANSACTION_CONTROL):
        return mode
    raise ValueError("autocommit must be True, False, or sqlite3.LEGACY_TRANSACTION_CONTROL")


class Transactions:
    # None unless it is open, which `_open_database` checks.
    _database: Database | MaybeNone = None
    _initialized = False
    _thread: int | None = None
    _isolation_level: str | None = ""
    _autocommit: bool | int = LEGACY_TRANSACTION_CONTROL

    def _check_thread(self) -> None:
        if not self._initialized:
            raise ProgrammingError("Base Connection.__init__ not called.")
        if self._thread is not None and self._thread != get_ident():
            raise ProgrammingError(
                "SQLite objects created in a thread can only be used in that same thread. "
                f"The object was created in thread id {self._thread} and this is thread id {get_ident()}."
            )

    def _open_database(self) -> Database:
        self._check_thread()
        if self._database is None:
            raise ProgrammingError("Cannot operate on a closed database.")
        return self._database

    def _run(self, sql: str) -> Any:
        """Runs a statement of our own, and returns the last value of its first row if it has one."""
        statement = self._open_database().prepare(sql)
        statement.open([False for _ in statement.start([], False)])
        row = statement.fetch()
        return row and row[-1]

    def _begin_implicitly(self) -> None:
        legacy = self._autocommit == LEGACY_TRANSACTION_CONTROL
        if legacy and self._isolation_level is not None and not self._database.in_transaction:
            self._run(f"BEGIN {self._isolation_level}")

    def _commit_implicitly(self) -> None:
        if self._autocommit == LEGACY_TRANSACTION_CONTROL:
            self._end("COMMIT")

    def _end(self, verb: str) -> None:
        database = self._open_database()
        if self._autocommit is False:
            self._run(verb)
            self._run("BEGIN")
        elif self._autocommit is not True and database.in_transaction:
            self._run(verb)

    def commit(self) -> None:
        self._end("COMMIT")

    def rollback(self) -> None:
        self._end("ROLLBACK")

    @property
    def in_transaction(self) -> bool:
        return self._open_database().in_transaction

    @property
    def isolation_level(self) -> str | None:
        self._open_database()
        return self._isolation_level

    @isolation_level.setter
    def isolation_level(self, level: str | None) -> None:
        self._isolation_level = checked_level(level)
        if level is None:
            self._end("COMMIT")

    @property
    def autocommit(self) -> bool | int:
        self._open_database()
        return self._autocommit

    @autocommit.setter
    def autocommit(self, mode: bool | int) -> None:
        self._autocommit = checked_autocommit(mode)
        active = self._open_database().in_transaction
        if mode is True and active:
            self._run("COMMIT")
        elif mode is False and not active:
            self._run("BEGIN")

    def __enter__(self) -> Transactions:
        self._open_database()
        return self

    def __exit__(self, type: object, value: object, traceback: object, /) -> bool:
        if type is not None:
            self._end("ROLLBACK")
            return False
        try:
            self._end("COMMIT")
        except BaseException:
            self._end("ROLLBACK")
            raise
        return False
