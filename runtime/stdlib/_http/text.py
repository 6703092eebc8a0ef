"""Bodies as text."""

import codecs

from _http.headers import is_codec


def guess_encoding(content: bytes) -> str:
    """For a body that names none. The real libraries guess from statistics; this tries the two common answers."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    try:
        content.decode()
    except UnicodeDecodeError:
        return "windows-1252"
    return "ascii" if content.isascii() else "utf-8"


def decoder_for(encoding: str | None) -> codecs.IncrementalDecoder:
    return codecs.getincrementaldecoder(encoding if is_codec(encoding) else "utf-8")("replace")


class Lines:
    """Cuts pieces of text or bytes into lines, without their ends."""

    def __init__(self, delimiter: str | bytes | None = None) -> None:
        self._delimiter = delimiter
        self._rest: str | bytes | None = None

    def feed(self, piece: str | bytes) -> list[str | bytes]:
        text = self._rest + piece if self._rest else piece
        if self._delimiter:
            *lines, self._rest = text.split(self._delimiter)
            return lines
        lines = text.splitlines(True)
        # Only a line feed is certainly the end of a line: one may yet follow a carriage return.
        self._rest = lines.pop() if lines and text[-1:] not in ("\n", b"\n") else None
        return [line.splitlines()[0] for line in lines]

    def finish(self) -> list[str | bytes]:
        if not self._rest:
            return []
        return [self._rest] if self._delimiter else self._rest.splitlines()
