"""Request bodies. Each is gathered whole before it is sent."""

from collections.abc import AsyncIterable

from _http.headers import HeaderList, Pairs, pairs_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

FORM = "application/x-www-form-urlencoded"

# The field's name, its content, its file name, and its other headers.
type Part = tuple[str, object, str | None, dict[str, str]]


def body_bytes(source: Any) -> bytes:
    """Takes text, bytes, an iterable of either, or anything that has `read`."""
    if hasattr(source, "read"):
        source = source.read()
    if isinstance(source, str):
        return source.encode()
    if isinstance(source, (bytes, bytearray, memoryview)):
        return bytes(source)
    return b"".join(piece.encode() if isinstance(piece, str) else piece for piece in source)


async def gathered(source: AsyncIterable[bytes]) -> bytes:
    return b"".join([piece async for piece in source])


def file_name(source: object) -> str | None:
    name = getattr(source, "name", None)
    return name.rpartition("/")[2] if isinstance(name, str) and not name.startswith("<") else None


def guess_type(filename: str | None) -> str:
    import mimetypes

    return mimetypes.guess_type(filename or "")[0] or "application/octet-stream"


def file_parts(files: Pairs, fallback_name: str | None, guesses_type: bool) -> list[Part]:
    """A file is its content, or a tuple of its name, content, and perhaps its type and headers."""
    parts = []
    for field, file in pairs_of(files):
        given: Any = file if isinstance(file, (tuple, list)) else (file_name(file) or fallback_name or field, file)
        filename, content, kind, headers = (*given, None, None)[:4]
        if kind is None and guesses_type and filename:
            kind = guess_type(filename)
        if content is not None:
            parts.append((field, content, filename, {**(headers or {}), **({"Content-Type": kind} if kind else {})}))
    return parts


def _quoted(text: str) -> str:
    return '"' + str(text).translate({10: "%0A", 13: "%0D", 34: "%22", 92: "\\\\"}) + '"'


def multipart(parts: list[Part]) -> tuple[bytes, str]:
    """The body and its Content-Type."""
    from posix import urandom

    boundary = urandom(16).hex()
    pieces = []
    for field, content, filename, headers in parts:
        disposition = f"form-data; name={_quoted(field)}" + (f"; filename={_quoted(filename)}" if filename else "")
        lines = [f"{name}: {value}" for name, value in {"Content-Disposition": disposition, **headers}.items()]
        if any("\r" in line or "\n" in line for line in lines):
            raise ValueError(f"a header of the form field {field!r} holds a line break")
        pieces += ["\r\n".join([f"--{boundary}", *lines, "", ""]).encode(), body_bytes(content), b"\r\n"]
    return b"".join([*pieces, f"--{boundary}--\r\n".encode()]), f"multipart/form-data; boundary={boundary}"


def describe_body(headers: HeaderList, body: bytes | None, kind: str | None, needs_length: bool) -> None:
    if body or needs_length:
        headers.add_default("Content-Length", str(len(body or b"")))
    headers.add_default("Content-Type", kind)
