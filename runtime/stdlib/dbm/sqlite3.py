"""A database that is one table of an SQLite file."""

import os
import sqlite3
from collections.abc import Iterator, MutableMapping
from pathlib import Path

_URI_MODES = {"r": "ro", "w": "rw", "c": "rwc", "n": "rwc"}


class error(OSError):
    pass


def _normalize_uri(path: str | os.PathLike) -> str:
    return "file:/" + Path(path).absolute().as_uri().removeprefix("file:").lstrip("/")


class _Database(MutableMapping):
    def __init__(self, path: str | bytes | os.PathLike, /, *, flag: str, mode: int) -> None:
        if hasattr(self, "_cx"):
            raise error("DBM object does not support reinitialization")
        if flag not in _URI_MODES:
            raise ValueError(f"Flag must be one of 'r', 'w', 'c', or 'n', not {flag!r}")
        file = Path(os.fsdecode(path))
        if flag == "n":
            file.unlink(missing_ok=True)
        if flag in "cn":
            file.touch(mode)
        try:
            self._cx = sqlite3.connect(f"{_normalize_uri(file)}?mode={_URI_MODES[flag]}", autocommit=True, uri=True)
        except sqlite3.Error as cause:
            raise error(str(cause)) from cause
        if flag in "cn":
            self._run("CREATE TABLE IF NOT EXISTS Dict (key BLOB UNIQUE NOT NULL, value BLOB NOT NULL)")

    def _connection(self) -> sqlite3.Connection:
        if self._cx is None:
            raise error("DBM object has already been closed")
        return self._cx

    def _run(self, statement: str, *values: object) -> tuple[list[tuple], int]:
        """The rows, and how many were changed."""
        try:
            cursor = self._connection().execute(statement, values)
            return cursor.fetchall(), cursor.rowcount
        except sqlite3.Error as cause:
            raise error(str(cause)) from cause

    def __len__(self) -> int:
        rows, _ = self._run("SELECT COUNT(key) FROM Dict")
        return rows[0][0]

    def __getitem__(self, key: str | bytes) -> bytes:
        rows, _ = self._run("SELECT value FROM Dict WHERE key = CAST(? AS BLOB)", key)
        if not rows:
            raise KeyError(key)
        return rows[0][0]

    def __setitem__(self, key: str | bytes, value: str | bytes) -> None:
        self._run("REPLACE INTO Dict (key, value) VALUES (CAST(? AS BLOB), CAST(? AS BLOB))", key, value)

    def __delitem__(self, key: str | bytes) -> None:
        _, changed = self._run("DELETE FROM Dict WHERE key = CAST(? AS BLOB)", key)
        if not changed:
            raise KeyError(key)

    def __iter__(self) -> Iterator[bytes]:
        for key in self.keys():
            self._connection()
            yield key

    def keys(self) -> list[bytes]:  # pyright: ignore[reportIncompatibleMethodOverride]
        rows, _ = self._run("SELECT key FROM Dict")
        return [key for (key,) in rows]

    def close(self) -> None:
        if self._cx is not None:
            self._cx.close()
            self._cx = None

    def __enter__(self) -> "_Database":
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


def open(filename: str | bytes | os.PathLike, /, flag: str = "r", mode: int = 0o666) -> _Database:
    return _Database(filename, flag=flag, mode=mode)
