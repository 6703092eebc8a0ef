"""A database in plain files: NAME.dat has the values, each at the start of a block, and NAME.dir says where.

A line of NAME.dir is `'key', (offset, size)`, and a later line overrules an earlier one. Every change is written at
once, so a database that is never closed loses nothing.
"""

import builtins
import codecs
import os
import re
from collections.abc import Iterator, MutableMapping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO

error = OSError

_BLOCKSIZE = 512
_ENTRY = re.compile(r"""(['"])(.*)\1, \((\d+), (\d+)\)\s*""", re.DOTALL)


def _as_bytes(item: object, what: str) -> bytes:
    if isinstance(item, str):
        return item.encode()
    if not isinstance(item, bytes | bytearray):
        raise TypeError(f"{what} must be bytes or strings")
    return bytes(item)


def _blocks(size: int) -> int:
    return -(-size // _BLOCKSIZE)


class _Database(MutableMapping):
    def __init__(self, filebasename: str | bytes | os.PathLike, mode: int, flag: str = "c") -> None:
        base = os.fsencode(filebasename)
        self._datfile, self._dirfile, self._bakfile = base + b".dat", base + b".dir", base + b".bak"
        self._mode = mode
        self._readonly = flag == "r"
        self._modified = False
        self._index: dict[bytes, tuple[int, int]] | None = {}
        if flag in "cn":
            for path in self._datfile, self._dirfile:
                self._open(path, "wb" if flag == "n" else "ab").close()
        os.stat(self._datfile)
        with builtins.open(self._dirfile, encoding="latin-1") as lines:
            for line in lines:
                entry = _ENTRY.fullmatch(line)
                if entry is None:
                    raise ValueError(f"malformed line in the index of a database: {line!r}")
                self._index[codecs.escape_decode(entry[2].encode("latin-1"))[0]] = int(entry[3]), int(entry[4])

    def _open(self, path: bytes, mode: str) -> IO[bytes]:
        return builtins.open(path, mode, opener=lambda name, flags: os.open(name, flags, self._mode))

    @property
    def _places(self) -> dict[bytes, tuple[int, int]]:
        if self._index is None:
            raise error("DBM object has already been closed")
        return self._index

    def _check_writable(self) -> None:
        if self._readonly:
            raise error("The database is opened for reading only")

    def _line(self, key: bytes) -> bytes:
        return f"{key.decode('latin-1')!r}, {self._places[key]!r}\n".encode("latin-1")

    def sync(self) -> None:
        if self._index is None or not self._modified:
            return
        os.replace(self._dirfile, self._bakfile)
        with self._open(self._dirfile, "wb") as file:
            file.writelines(map(self._line, self._index))
        self._modified = False

    def __getitem__(self, key: str | bytes) -> bytes:
        offset, size = self._places[key.encode() if isinstance(key, str) else key]
        with builtins.open(self._datfile, "rb") as file:
            file.seek(offset)
            return file.read(size)

    def __setitem__(self, key: str | bytes, value: str | bytes) -> None:
        self._check_writable()
        key, value = _as_bytes(key, "keys"), _as_bytes(value, "values")
        offset, size = self._places.get(key, (None, 0))
        with builtins.open(self._datfile, "rb+") as file:
            if offset is None or _blocks(len(value)) > _blocks(size):
                end = file.seek(0, os.SEEK_END)
                offset = _blocks(end) * _BLOCKSIZE
                file.write(bytes(offset - end))
            file.seek(offset)
            file.write(value)
        self._places[key] = offset, len(value)
        self._modified = True
        with self._open(self._dirfile, "ab") as file:
            file.write(self._line(key))

    def __delitem__(self, key: str | bytes) -> None:
        self._check_writable()
        del self._places[key.encode() if isinstance(key, str) else key]
        self._modified = True
        self.sync()

    def __contains__(self, key: object) -> bool:
        return (key.encode() if isinstance(key, str) else key) in self._places

    def __iter__(self) -> Iterator[bytes]:
        return iter(self._places)

    iterkeys = __iter__

    def __len__(self) -> int:
        return len(self._places)

    def keys(self) -> list[bytes]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return list(self._places)

    def items(self) -> list[tuple[bytes, bytes]]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return [(key, self[key]) for key in self._places]

    def close(self) -> None:
        try:
            self.sync()
        finally:
            self._index = None

    def __enter__(self) -> "_Database":
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


def open(file: str | bytes | os.PathLike, flag: str = "c", mode: int = 0o666) -> _Database:
    if flag not in ("r", "w", "c", "n"):
        raise ValueError("Flag must be one of 'r', 'w', 'c', or 'n'")
    return _Database(file, mode, flag)
