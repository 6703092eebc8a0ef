"""What the `encodings` package builds the incremental and stream forms of the East Asian codecs from."""

from collections.abc import Iterable
from typing import IO

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Protocol

    class _Codec(Protocol):
        """What each subclass in `encodings` has as its `codec`."""

        def encode(self, input: str, errors: str, /) -> tuple[bytes, int]: ...
        def _decode_part(self, input: bytes, errors: str, final: bool, /) -> tuple[str, int]: ...


class MultibyteIncrementalEncoder:
    codec: _Codec

    def __init__(self, errors: str = "strict") -> None:
        self.errors = errors

    def encode(self, input: str, final: bool = False) -> bytes:
        return self.codec.encode(input, self.errors)[0]


class MultibyteIncrementalDecoder:
    codec: _Codec

    def __init__(self, errors: str = "strict") -> None:
        self.errors = errors
        self._pending = b""

    def decode(self, input: bytes, final: bool = False) -> str:
        data = self._pending + input
        text, used = self.codec._decode_part(data, self.errors, final)
        self._pending = data[used:]
        return text

    def reset(self) -> None:
        self._pending = b""

    def getstate(self) -> tuple[bytes, int]:
        return self._pending, 0

    def setstate(self, state: tuple[bytes, int], /) -> None:
        self._pending = state[0]


class MultibyteStreamReader:
    codec: _Codec

    def __init__(self, stream: IO[bytes], errors: str = "strict") -> None:
        self.stream = stream
        self.errors = errors
        self._pending = b""

    def _read(self, method: str, size: int | None) -> str:
        is_whole = size is None or size < 0
        more = getattr(self.stream, method)(*() if is_whole else (size,))
        while True:
            data = self._pending + more
            text, used = self.codec._decode_part(data, self.errors, is_whole or (size != 0 and not more))
            self._pending = data[used:]
            if text or not more or is_whole:
                return text
            more = getattr(self.stream, method)(1)

    def read(self, sizeobj: int | None = None, /) -> str:
        return self._read("read", sizeobj)

    def readline(self, sizeobj: int | None = None, /) -> str:
        return self._read("readline", sizeobj)

    def readlines(self, sizehintobj: int | None = None, /) -> list[str]:
        return self.read(sizehintobj).splitlines(True)

    def reset(self) -> None:
        self._pending = b""


class MultibyteStreamWriter:
    codec: _Codec

    def __init__(self, stream: IO[bytes], errors: str = "strict") -> None:
        self.stream = stream
        self.errors = errors

    def write(self, strobj: str, /) -> None:
        self.stream.write(self.codec.encode(strobj, self.errors)[0])

    def writelines(self, lines: Iterable[str], /) -> None:
        for line in lines:
            self.write(line)
