"""Files as sequences of bytes. Nothing is mapped: each access reads or writes the file, or else a private copy."""

import os
from collections.abc import Buffer, Iterator
from operator import index

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from _typeshed import MaybeNone

ACCESS_DEFAULT, ACCESS_READ, ACCESS_WRITE, ACCESS_COPY = range(4)
PROT_READ, PROT_WRITE, PROT_EXEC = 1, 2, 4
MAP_SHARED, MAP_PRIVATE = 1, 2
MAP_ANON = MAP_ANONYMOUS = 32
PAGESIZE = ALLOCATIONGRANULARITY = 4096

error = OSError

_SEARCH_STEP = 1 << 16


class mmap:
    _length: int
    _offset: int
    _position: int
    _is_writable: bool
    # While it is open, it has a file wherever it has no copy.
    _file: int | MaybeNone
    _copy: bytearray | None

    def __new__(
        cls,
        fileno: int,
        length: int,
        flags: int = MAP_SHARED,
        prot: int = PROT_READ | PROT_WRITE,
        access: int = ACCESS_DEFAULT,
        offset: int = 0,
        *,
        trackfd: bool = True,
    ) -> "mmap":
        if index(length) < 0 or index(offset) < 0:
            raise OverflowError(f"memory mapped {'length' if length < 0 else 'offset'} must be positive")
        if access and (flags != MAP_SHARED or prot != PROT_READ | PROT_WRITE):
            raise ValueError("mmap can't specify both access and flags, prot.")
        if access not in range(4):
            raise ValueError("mmap invalid access parameter.")
        if fileno != -1:
            length = _checked_length(os.fstat(fileno).st_size, length, offset)
        if length == 0 or offset % PAGESIZE:
            raise OSError(22, "Invalid argument")
        self = super().__new__(cls)
        self._length, self._offset, self._position = length, offset, 0
        self._is_writable = access != ACCESS_READ and bool(prot & PROT_WRITE)
        self._file = self._copy = None
        if fileno == -1:
            self._copy = bytearray(length)
            return self
        if access == ACCESS_COPY or flags & MAP_PRIVATE:
            self._copy = bytearray(os.pread(fileno, length, offset))
        elif self._is_writable:
            _check_writable(fileno)
        self._file = os.dup(fileno)
        return self

    @property
    def closed(self) -> bool:
        return self._file is None and self._copy is None

    def close(self) -> None:
        if self._file is not None:
            os.close(self._file)
        self._file = self._copy = None

    def __enter__(self) -> "mmap":
        len(self)
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def __len__(self) -> int:
        if self.closed:
            raise ValueError("mmap closed or invalid")
        return self._length

    def _get(self, start: int, end: int) -> bytes:
        end = max(start, min(end, len(self)))
        if self._copy is not None:
            return bytes(self._copy[start:end])
        return os.pread(self._file, end - start, self._offset + start)

    def _put(self, start: int, data: bytes) -> None:
        if start + len(data) > len(self):
            raise ValueError("data out of range")
        if not self._is_writable:
            raise TypeError("mmap can't modify a readonly memory map.")
        if self._copy is not None:
            self._copy[start : start + len(data)] = data
        else:
            os.pwrite(self._file, data, self._offset + start)

    def __buffer__(self, flags: int) -> memoryview:
        if self._copy is not None and self._is_writable:
            return memoryview(self._copy)
        return memoryview(self._get(0, len(self)))

    def _place(self, key: int) -> int:
        if not -len(self) <= index(key) < len(self):
            raise IndexError("mmap index out of range")
        return index(key) % len(self)

    def __getitem__(self, key: int | slice) -> int | bytes:
        if not isinstance(key, slice):
            return self._get(self._place(key), self._place(key) + 1)[0]
        start, end, step = key.indices(len(self))
        return (self._get(start, end) if step > 0 else self._get(end + 1, start + 1))[::step]

    def __setitem__(self, key: int | slice, value: Any) -> None:
        if not isinstance(key, slice):
            return self._put(self._place(key), bytes([value]))
        places, data = range(*key.indices(len(self))), bytes(memoryview(value))
        if len(places) != len(data):
            raise IndexError("mmap slice assignment is wrong size")
        for start, part in [(places.start, data)] if places.step == 1 else zip(places, (bytes([b]) for b in data)):
            self._put(start, part)

    def __iter__(self) -> Iterator[bytes]:
        return (self._get(place, place + 1) for place in range(len(self)))

    def size(self) -> int:
        len(self)
        return os.fstat(-1 if self._file is None else self._file).st_size

    def resize(self, newsize: int, /) -> None:
        if not self._is_writable or (self._copy is not None and self._file is not None):
            raise TypeError("mmap can't resize a readonly or copy-on-write memory map.")
        if newsize < 0:
            raise ValueError("new size out of range")
        if self._copy is not None:
            self._copy = self._copy[:newsize].ljust(newsize, b"\0")
        elif len(self):
            os.ftruncate(self._file, self._offset + newsize)  # pyright: ignore[reportArgumentType]
        self._length = newsize

    def flush(self, offset: int = 0, size: int = -1, /) -> None:
        if len(self) and self._copy is None and self._is_writable:
            os.fsync(self._file)

    def seekable(self) -> bool:
        return True

    def tell(self) -> int:
        len(self)
        return self._position

    def seek(self, pos: int, whence: int = os.SEEK_SET, /) -> int:
        if whence not in range(3):
            raise ValueError("unknown seek type")
        position = index(pos) + (0, self._position, len(self))[whence]
        if not 0 <= position <= len(self):
            raise ValueError("seek out of range")
        self._position = position
        return position

    def read(self, n: int | None = None, /) -> bytes:
        data = self._get(self._position, len(self) if n is None or n < 0 else self._position + n)
        self._position += len(data)
        return data

    def read_byte(self) -> int:
        if self._position >= len(self):
            raise ValueError("read byte out of range")
        return self.read(1)[0]

    def readline(self) -> bytes:
        end = self.find(b"\n")
        return self.read(None if end < 0 else end + 1 - self._position)

    def write(self, data: Buffer, /) -> int:
        data = bytes(memoryview(data))
        self._put(self._position, data)
        self._position += len(data)
        return len(data)

    def write_byte(self, byte: int, /) -> None:
        self.write(bytes([byte]))

    def move(self, dest: int, src: int, count: int, /) -> None:
        if min(dest, src, count) < 0 or max(dest, src) + count > len(self):
            raise ValueError("source, destination, or count out of range")
        self._put(dest, self._get(src, src + count))

    def find(self, sub: Buffer, start: int | None = None, end: int | None = None, /) -> int:
        start, end, _ = slice(self._position if start is None else start, end).indices(len(self))
        wanted, step = bytes(memoryview(sub)), 256
        while start + len(wanted) <= end:
            if (found := self._get(start, min(end, start + step + len(wanted))).find(wanted)) >= 0:
                return start + found
            start, step = start + step, min(2 * step, _SEARCH_STEP)
        return -1

    def rfind(self, sub: Buffer, start: int | None = None, end: int | None = None, /) -> int:
        start, end, _ = slice(self._position if start is None else start, end).indices(len(self))
        wanted = bytes(memoryview(sub))
        while start + len(wanted) <= end:
            first = max(start, end - _SEARCH_STEP - len(wanted))
            if (found := self._get(first, end).rfind(wanted)) >= 0:
                return first + found
            end -= _SEARCH_STEP
        return -1


def _checked_length(size: int, length: int, offset: int) -> int:
    if length == 0 and size == 0:
        raise ValueError("cannot mmap an empty file")
    if length == 0 and offset >= size:
        raise ValueError("mmap offset is greater than file size")
    if offset + length > size:
        raise ValueError("mmap length is greater than file size")
    return length or size - offset


def _check_writable(fileno: int) -> None:
    try:
        os.pwrite(fileno, b"", 0)
    except OSError:
        raise PermissionError(13, "Permission denied") from None
