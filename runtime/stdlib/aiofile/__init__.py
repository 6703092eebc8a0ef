"""`open`, for coroutines: the disk is reached from another thread, so the event loop goes on meanwhile."""

import asyncio
import io
import os
from collections.abc import Callable, Generator, Iterable

from _asyncio import extensions_enabled

from ._staging import StagedFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeVar

    T = TypeVar("T")
    # The encoding, the handling of errors, and the newline.
    type TextOptions = tuple[str | None, str | None, str | None]

if not extensions_enabled():
    raise ModuleNotFoundError("No module named 'aiofile'", name="aiofile")

# The most bytes that a character takes.
_WIDEST = 4


class AsyncFile:
    """Python's own buffering and decoding, over a raw file whose bytes are fetched ahead and stored afterwards."""

    def __init__(self, file: io.IOBase, raw: StagedFile, mode: str) -> None:
        self.name, self.mode = raw.name, mode
        self._file = file
        self._raw = raw
        self._turn = asyncio.Lock()

    closed = property(lambda self: self._file.closed)
    encoding = property(lambda self: self._file.encoding)

    async def _perform(self, action: Callable[..., T], *args: object, size: int = 0, line: bool = False) -> T:
        """`size` and `line` say what the action will read."""
        async with self._turn:
            if (size or line) and not self.closed and self._raw.readable():
                if self._raw.writable():
                    self._file.flush()
                    await self._raw.store()
                await self._raw.fetch(size, line)
            try:
                return action(*args)
            finally:
                await self._raw.store()

    async def read(self, size: int | None = -1) -> str | bytes:
        wanted = -1 if size is None or size < 0 else size * (_WIDEST if self._raw.seekable() else 1)
        return await self._perform(self._file.read, size, size=wanted)

    async def readline(self, size: int = -1) -> str | bytes:
        return await self._perform(self._file.readline, size, line=True)

    async def readlines(self, hint: int = -1) -> list[str] | list[bytes]:
        return await self._perform(self._file.readlines, hint, size=-1)

    async def readinto(self, buffer: bytearray) -> int:
        return await self._perform(self._file.readinto, buffer, size=len(buffer))  # pyright: ignore[reportAttributeAccessIssue]

    async def write(self, data: str | bytes) -> int:
        return await self._perform(self._file.write, data)

    async def writelines(self, lines: Iterable[str | bytes]) -> None:
        await self._perform(self._file.writelines, lines)

    async def seek(self, offset: int, whence: int = 0) -> int:
        return await self._perform(self._file.seek, offset, whence)

    async def tell(self) -> int:
        return await self._perform(self._file.tell)

    async def truncate(self, size: int | None = None) -> int:
        return await self._perform(self._file.truncate, size)

    async def flush(self) -> None:
        await self._perform(self._file.flush)

    async def close(self) -> None:
        try:
            await self._perform(self._file.close)
        finally:
            await self._raw.release()

    def __aiter__(self) -> AsyncFile:
        return self

    async def __anext__(self) -> str | bytes:
        if line := await self.readline():
            return line
        raise StopAsyncIteration

    async def __aenter__(self) -> AsyncFile:
        return self

    async def __aexit__(self, *details: object) -> None:
        await self.close()


class _Opening:
    def __init__(self, path: str | bytes, mode: str, buffering: int, text_options: TextOptions) -> None:
        self._path, self._mode, self._buffering, self._text_options = path, mode, buffering, text_options

    def _flags(self) -> int:
        """The builtin checks the arguments and works out the flags, on a file where that does no harm."""
        seen = []

        def opener(path: str, flags: int) -> int:
            seen.append(flags & ~os.O_CLOEXEC)
            return os.open(path, os.O_RDWR)

        io.open(os.devnull, self._mode, self._buffering, *self._text_options, opener=opener).close()
        return seen[0]

    async def _open(self) -> AsyncFile:
        file = raw = await StagedFile(self._path, self._flags()).open()
        if self._buffering != 0:
            layer = io.BufferedRandom if "+" in self._mode else io.BufferedReader if raw.readable() else io.BufferedWriter
            file = layer(raw, self._buffering if self._buffering > 1 else io.DEFAULT_BUFFER_SIZE)
        if "b" not in self._mode:
            file = io.TextIOWrapper(file, *self._text_options, line_buffering=self._buffering == 1)
        self._file = AsyncFile(file, raw, self._mode)
        return self._file

    def __await__(self) -> Generator[object, None, AsyncFile]:
        return self._open().__await__()

    async def __aenter__(self) -> AsyncFile:
        return await self._open()

    async def __aexit__(self, *details: object) -> None:
        await self._file.close()


def open(
    file: str | bytes | os.PathLike,
    mode: str = "r",
    buffering: int = -1,
    encoding: str | None = None,
    errors: str | None = None,
    newline: str | None = None,
    closefd: bool = True,
    opener: None = None,
) -> _Opening:
    """Use the result in `async with`, or await it."""
    if isinstance(file, int) or opener is not None:
        raise NotImplementedError("aiofile.open takes a path: it supports neither a file descriptor nor an opener")
    if not closefd:
        raise ValueError("Cannot use closefd=False with file name")
    return _Opening(os.fspath(file), mode, buffering, (encoding, errors, newline))
