"""Request bodies."""

from urllib.parse import urlencode

from _http.bodies import FORM, Part, body_bytes, file_name, gathered, guess_type, multipart
from _http.headers import Pairs, pairs_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class FormData:
    def __init__(self, fields: Pairs = None) -> None:
        self.is_multipart = False
        self._fields: list[tuple[str, object, str | None, str | None]] = []
        for name, value in pairs_of(fields):
            self.add_field(name, value)

    def add_field(self, name: str, value: object, *, content_type: str | None = None, filename: str | None = None) -> None:
        if filename is None and (hasattr(value, "read") or isinstance(value, (bytes, bytearray, memoryview))):
            filename = file_name(value) or name
        self.is_multipart |= filename is not None or content_type is not None
        self._fields.append((name, value, filename, content_type))

    def _parts(self) -> list[Part]:
        return [
            (name, value, filename, {"Content-Type": kind or _type_of(value, filename)})
            for name, value, filename, kind in self._fields
        ]

    def _encode(self) -> tuple[bytes, str]:
        if self.is_multipart:
            return multipart(self._parts())
        return urlencode([field[:2] for field in self._fields], doseq=True).encode(), FORM


def _type_of(value: object, filename: str | None) -> str:
    if isinstance(value, str):
        return "text/plain; charset=utf-8"
    return guess_type(filename) if filename and hasattr(value, "read") else "application/octet-stream"


async def encode_body(data: Any) -> tuple[bytes, str]:
    """The body and its Content-Type."""
    if hasattr(data, "items") or isinstance(data, (list, tuple)):
        data = FormData(data)
    if isinstance(data, FormData):
        return data._encode()
    return await gathered(data) if hasattr(data, "__aiter__") else body_bytes(data), _type_of(data, file_name(data))
