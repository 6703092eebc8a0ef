"""A raw file whose reads come from bytes fetched ahead, and whose writes are stored afterwards."""

import asyncio
import io
import os

import _host_files

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Buffer
    from typing import Any

_PIECE = 1 << 18
_LARGEST_PIECE = 1 << 24


class StagedFile(io.RawIOBase):
    def __init__(self, name: str | bytes, flags: int) -> None:
        self.name = name
        self._flags = flags
        self._handle = _host_files.new_handle()
        self._is_seekable = False
        self._position: int = 0
        # What follows the position is `_ahead[_start:]`, and then the end of the file if `_ends`.
        self._ahead = b""
        self._start = 0
        self._ends = False
        self._changes: list[tuple[str, *tuple[Any, ...]]] = []

    def _begin(self, operation: str, *args: object) -> asyncio.Future:
        return _host_files.start(asyncio.get_running_loop(), operation, self._handle, *args)

    async def open(self) -> StagedFile:
        path = os.path.join(os.getcwdb(), os.fsencode(self.name)) if self.name else b""
        if b"\0" in path:
            raise ValueError("embedded null byte")
        _host_files.flush_dropped_files()
        try:
            self._is_seekable, size = await self._begin("open", path, self._flags)
        except BaseException as error:
            _host_files.post("close", self._handle)
            if isinstance(error, OSError):
                raise OSError(error.errno, error.strerror, self.name) from None
            raise
        self._position = size if self._flags & os.O_APPEND else 0
        return self

    async def release(self) -> None:
        await self._begin("close")

    def _offset(self, ahead: int) -> int | None:
        return self._position + ahead if self._is_seekable else None

    async def fetch(self, size: int, line: bool) -> None:
        """Fetches to the end of a line, or `size` bytes, or with -1 all."""
        count = len(self._ahead) - self._start
        if self._ends or (self._ahead.find(b"\n", self._start) >= 0 if line else 0 <= size <= count):
            return
        pieces = [self._ahead[self._start :]]
        try:
            while line or size < 0 or count < size:
                pieces.append(await self._begin("read", min(max(_PIECE, count), _LARGEST_PIECE), self._offset(count)))
                count += len(pieces[-1])
                self._ends = not pieces[-1]
                if self._ends or (line and b"\n" in pieces[-1]):
                    break
        finally:
            self._ahead, self._start = b"".join(pieces), 0

    async def store(self) -> None:
        while self._changes:
            # A change that has begun is seen through, so that a later one cannot overtake it.
            storing = self._begin(*self._changes.pop(0))
            try:
                await asyncio.shield(storing)
            except asyncio.CancelledError:
                await storing
                raise

    def _call(self, operation: str, *args: object) -> Any:
        """Blocks. Only `seek` from the end needs it, or a read that goes beyond what was foreseen."""
        while self._changes:
            name, *details = self._changes.pop(0)
            _host_files.call(name, self._handle, *details)
        return _host_files.call(operation, self._handle, *args)

    def _forget_ahead(self) -> None:
        self._ahead, self._start, self._ends = b"", 0, False

    def readable(self) -> bool:
        return not self._flags & os.O_WRONLY

    def writable(self) -> bool:
        return bool(self._flags & (os.O_WRONLY | os.O_RDWR))

    def seekable(self) -> bool:
        return self._is_seekable

    def readinto(self, buffer: Any) -> int:
        if self._start == len(self._ahead):
            self._ahead, self._start = b"" if self._ends else self._call("read", _PIECE, self._offset(0)), 0
            # The file may grow.
            self._ends = False
        end = min(len(self._ahead), self._start + len(buffer))
        if not self._is_seekable:
            # A line that the layers above had kept would leave `fetch` waiting on a pipe for one more.
            end = self._ahead.find(b"\n", self._start, end) + 1 or end
        count = end - self._start
        buffer[:count] = self._ahead[self._start : end]
        self._start = end
        self._position += count
        return count

    def write(self, data: Buffer) -> int:
        if not self.writable():
            raise io.UnsupportedOperation("File not open for writing")
        data = bytes(data)
        self._forget_ahead()
        self._changes.append(("write", data, None if self._flags & os.O_APPEND else self._offset(0)))
        self._position += len(data)
        return len(data)

    def seek(self, offset: int, whence: int = 0) -> int:
        target = offset + (0 if whence == 0 else self._position if whence == 1 else self._call("size"))
        if target < 0 or not self._is_seekable:
            raise OSError(22, "Invalid argument") if self._is_seekable else OSError(29, "Illegal seek")
        if target != self._position:
            self._forget_ahead()
        self._position = target
        return target

    def truncate(self, size: int | None = None) -> int:
        size = self._position if size is None else size
        self._forget_ahead()
        self._changes.append(("truncate", size))
        return size

    def flush(self) -> None:
        """With no loop to store them, as when the program ends with the file open, changes are stored at once."""
        if self._changes and asyncio._get_running_loop() is None:
            self._call("size")
