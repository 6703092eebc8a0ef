"""Bodies as text."""

import codecs

# A build holds only the codecs that something names, and these are the web's common ones.
from encodings import aliases, ascii, cp1252, latin_1, normalize_encoding, utf_8, utf_8_sig, utf_16  # noqa: F401

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, TypeGuard


def is_codec(name: str | None) -> TypeGuard[str]:
    """False for a name that CPython does not know either. One that only we lack must not be read as another."""
    if name is None:
        return False
    try:
        return bool(codecs.lookup(name))
    except LookupError as error:
        normal = normalize_encoding(name.lower())
        module = aliases.aliases.get(normal, normal)
        if module not in aliases.aliases.values() and not module.startswith(("koi8_", "cp8", "mac_")):
            return False
        if "py2js" not in str(error):
            error.add_note(f"A build has this codec only with --include encodings.{module}")
        raise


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
    """Cuts pieces of text or bytes into lines, without their ends. The pieces and the delimiter are of one type."""

    def __init__(self, delimiter: str | bytes | None = None) -> None:
        self._delimiter = delimiter
        self._rest: Any = None

    def feed(self, piece: Any) -> list[Any]:
        text = self._rest + piece if self._rest else piece
        if self._delimiter:
            *lines, self._rest = text.split(self._delimiter)
            return lines
        lines = text.splitlines(True)
        # Only a line feed is certainly the end of a line: one may yet follow a carriage return.
        self._rest = lines.pop() if lines and text[-1:] not in ("\n", b"\n") else None
        return [line.splitlines()[0] for line in lines]

    def finish(self) -> list[Any]:
        if not self._rest:
            return []
        return [self._rest] if self._delimiter else self._rest.splitlines()
