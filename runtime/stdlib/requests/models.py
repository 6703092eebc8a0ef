"""Responses."""

import json
from collections.abc import Coroutine, Iterator

from _http.headers import media_type, parse_links
from _http.redirects import REDIRECTS
from _http.text import Lines, decoder_for, guess_encoding
from _http.transport import Failure, Reply, run_blocking

from . import exceptions
from ._preparing import PreparedRequest, Request
from .cookies import RequestsCookieJar
from .structures import CaseInsensitiveDict

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

    from _typeshed import MaybeNone

__all__ = ["PreparedRequest", "Request", "Response"]


def _receive(reading: Coroutine[object, None, bytes]) -> bytes:
    try:
        return run_blocking(reading)
    except Failure as failure:
        if failure.kind == "timeout":
            raise exceptions.ConnectionError("Read timed out.") from None
        if failure.kind == "decoding":
            raise exceptions.ContentDecodingError(str(failure)) from None
        raise exceptions.ChunkedEncodingError(f"Connection broken: {failure}") from None


class _Raw:
    """`Response.raw`, which here cannot give a compressed body as it was sent."""

    def __init__(self, reply: Reply) -> None:
        self._reply = reply
        self.decode_content = False
        self.status, self.reason, self.headers = reply.status, reply.reason, CaseInsensitiveDict(reply.headers)

    def read(self, amt: int | None = None, decode_content: bool | None = None) -> bytes:
        if self._reply.header("content-encoding") and not (decode_content or self.decode_content):
            raise NotImplementedError("py2js decompresses every body: set response.raw.decode_content = True")
        return _receive(self._reply.read_all() if amt is None or amt < 0 else self._reply.read_exactly(amt))


class Response:
    # Each is None in a response that a program makes, until the program sets it.
    status_code: int | MaybeNone
    reason: str | MaybeNone
    url: str | MaybeNone
    request: PreparedRequest | MaybeNone
    raw: _Raw | IO[bytes] | MaybeNone
    encoding: str | None

    def __init__(self) -> None:
        self.status_code = self.reason = self.url = self.encoding = self.request = self.raw = None
        self.headers = CaseInsensitiveDict()
        self.cookies = RequestsCookieJar()
        self.history: list[Response] = []
        self.next: PreparedRequest | None = None
        self._reply: Reply | None = None
        self._content: bytes | None = None
        self._seconds = 0.0
        self._was_streamed = False

    @classmethod
    def _of(cls, reply: Reply) -> Response:
        self = cls()
        self._reply, self._content, self.raw = reply, reply.content, _Raw(reply)
        self.status_code, self.reason, self.url = reply.status, reply.reason, reply.url
        self.headers = CaseInsensitiveDict(reply.headers)
        self.cookies.take_from(reply)
        kind, charset = media_type(reply.header("content-type"))
        self.encoding = charset or ("ISO-8859-1" if "text" in kind else "utf-8" if kind == "application/json" else None)
        self.request = PreparedRequest._of(reply.request)
        return self

    @property
    def elapsed(self) -> object:
        from datetime import timedelta

        return timedelta(seconds=self._seconds)

    @property
    def ok(self) -> bool:
        return not 400 <= self.status_code < 600

    @property
    def is_redirect(self) -> bool:
        return self.status_code in REDIRECTS and "location" in self.headers

    @property
    def is_permanent_redirect(self) -> bool:
        return self.is_redirect and self.status_code in (301, 308)

    @property
    def links(self) -> dict[str, dict[str, str]]:
        return parse_links(self.headers.get("link"))

    @property
    def content(self) -> bytes | MaybeNone:
        if self._content is None and (self._reply or self.raw) is not None:
            if self._was_streamed:
                raise RuntimeError("The content for this response was already consumed")
            self._content = self.raw.read() if self._reply is None else _receive(self._reply.read_all())
        return self._content

    @property
    def apparent_encoding(self) -> str:
        return guess_encoding(self.content)

    @property
    def text(self) -> str:
        return decoder_for(self.encoding or self.apparent_encoding).decode(self.content, True) if self.content else ""

    def json(self, **options: Any) -> object:
        try:
            return json.loads(self.text, **options)
        except json.JSONDecodeError as error:
            raise exceptions.JSONDecodeError(error.msg, error.doc, error.pos) from None

    def _next_piece(self, size: int | None) -> bytes:
        if self._reply is None:
            return self.raw.read(size or -1)
        # A body in chunks is passed on as they come.
        return _receive(self._reply.read_exactly(size) if size and "content-length" in self.headers else self._reply.read(size))

    def _pieces(self, size: int | None) -> Iterator[bytes]:
        if (content := self._content) is not None:
            step = size or len(content) or 1
            yield from (content[start : start + step] for start in range(0, len(content), step))
            return
        while piece := self._next_piece(size):
            yield piece
        self._was_streamed = True

    def _decoded(self, pieces: Iterator[bytes]) -> Iterator[str]:
        decoder = decoder_for(self.encoding)
        yield from filter(None, map(decoder.decode, pieces))
        if rest := decoder.decode(b"", True):
            yield rest

    def iter_content(self, chunk_size: int | None = 1, decode_unicode: bool = False) -> Iterator[bytes | str]:
        if self._was_streamed:
            raise exceptions.StreamConsumedError()
        pieces = self._pieces(chunk_size)
        return self._decoded(pieces) if decode_unicode and self.encoding else pieces

    def iter_lines(
        self, chunk_size: int | None = 512, decode_unicode: bool = False, delimiter: bytes | str | None = None
    ) -> Iterator[bytes | str]:
        lines = Lines(delimiter)
        for piece in self.iter_content(chunk_size, decode_unicode):
            yield from lines.feed(piece)
        yield from lines.finish()

    def raise_for_status(self) -> None:
        if not self.ok:
            side = "Client" if self.status_code < 500 else "Server"
            message = f"{self.status_code} {side} Error: {self.reason} for url: {self.url}"
            raise exceptions.HTTPError(message, response=self)

    def close(self) -> None:
        if self._reply is not None:
            self._reply.close()

    def __iter__(self) -> Iterator[bytes | str]:
        return self.iter_content(128)

    def __bool__(self) -> bool:
        return self.ok

    def __enter__(self) -> Response:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Response [{self.status_code}]>"
