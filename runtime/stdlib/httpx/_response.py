"""Responses. Each way to read one is written as a coroutine, and the synchronous ones run that."""

from collections.abc import AsyncIterator, Callable, Coroutine, Iterator
from json import dumps, loads

from _http.bodies import body_bytes
from _http.headers import Pairs, media_type, parse_links
from _http.redirects import REDIRECTS
from _http.text import Lines, decoder_for, is_codec
from _http.transport import Failure, Reply, run_blocking

from ._exceptions import HTTPStatusError, ResponseNotRead, StreamClosed, StreamConsumed, _translate
from ._models import Cookies, Headers, Request
from ._urls import URL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from _typeshed import MaybeNone

    T = TypeVar("T")

_CLASSES = {1: "Informational response", 3: "Redirect response", 4: "Client error", 5: "Server error"}


def _blocking(items: AsyncIterator[T]) -> Iterator[T]:
    while (item := run_blocking(anext(items, None).__await__())) is not None:
        yield item


def _status_between(low: int, high: int) -> property:
    return property(lambda self: low <= self.status_code < high)


class Response:
    http_version = "HTTP/1.1"
    is_informational = _status_between(100, 200)
    is_success = _status_between(200, 300)
    is_redirect = _status_between(300, 400)
    is_client_error = _status_between(400, 500)
    is_server_error = _status_between(500, 600)
    is_error = _status_between(400, 600)

    def __init__(
        self,
        status_code: int,
        *,
        headers: Pairs = None,
        content: bytes | str | None = None,
        text: str | None = None,
        html: str | None = None,
        json: object = None,
        request: Request | None = None,
    ) -> None:
        self.status_code, self.headers, self._request = status_code, Headers(headers), request
        bodies = {
            None: content,
            "text/plain; charset=utf-8": text,
            "text/html; charset=utf-8": html,
            "application/json": None if json is None else dumps(json),
        }
        kind, given = next(((kind, body) for kind, body in bodies.items() if body is not None), (None, b""))
        body = body_bytes(given)
        self.headers.add_default("Content-Length", str(len(body)) if body else None)
        self.headers.add_default("Content-Type", kind)
        self.history: list[Response] = []
        self.next_request: Request | None = None
        self.default_encoding: str | Callable[[bytes], str] = "utf-8"
        self.is_closed = self.is_stream_consumed = True
        self.num_bytes_downloaded = 0
        self._content: bytes | None = body
        # There is one whenever there is something left to read.
        self._reply: Reply | MaybeNone = None
        self._encoding: str | None = None
        self._seconds = 0.0
        self._on_close: Callable[[], None] | None = None

    def _attach(self, reply: Reply) -> Response:
        self._reply, self._content = reply, reply.content
        self.is_closed = self.is_stream_consumed = reply.content is not None
        return self

    @property
    def request(self) -> Request:
        if self._request is None:
            raise RuntimeError("The request instance has not been set on this response.")
        return self._request

    @request.setter
    def request(self, request: Request) -> None:
        self._request = request

    @property
    def url(self) -> URL:
        return self.request.url

    @property
    def reason_phrase(self) -> str:
        from http import HTTPStatus

        if self._reply is not None:
            return self._reply.reason
        return HTTPStatus(self.status_code).phrase if self.status_code in HTTPStatus else ""

    @property
    def elapsed(self) -> object:
        from datetime import timedelta

        return timedelta(seconds=self._seconds)

    @property
    def has_redirect_location(self) -> bool:
        return self.status_code in REDIRECTS and "location" in self.headers

    @property
    def cookies(self) -> Cookies:
        cookies = Cookies()
        if self._reply is not None:
            cookies.take_from(self._reply)
        return cookies

    @property
    def links(self) -> dict[str, dict[str, str]]:
        return parse_links(self.headers.get("link"))

    @property
    def content(self) -> bytes:
        if self._content is None:
            raise ResponseNotRead("Attempted to access streaming response content, without having called `read()`.")
        return self._content

    @property
    def charset_encoding(self) -> str | None:
        charset = media_type(self.headers.get("content-type"))[1]
        return charset and charset.lower()

    @property
    def encoding(self) -> str:
        if self._encoding:
            return self._encoding
        if is_codec(charset := self.charset_encoding):
            return charset
        fallback = self.default_encoding
        return (fallback(self._content or b"") if callable(fallback) else fallback) or "utf-8"

    @encoding.setter
    def encoding(self, name: str) -> None:
        self._encoding = name

    @property
    def text(self) -> str:
        return self.content.decode(self.encoding, "replace")

    def json(self, **options: Any) -> object:
        return loads(self.text if self.charset_encoding else self.content, **options)

    def raise_for_status(self) -> Response:
        if self._request is None:
            raise RuntimeError("Cannot call `raise_for_status` as the request instance has not been set on this response.")
        if self.is_success:
            return self
        status = self.status_code
        lines = [f"{_CLASSES.get(status // 100, 'Invalid status code')} '{status} {self.reason_phrase}' for url '{self.url}'"]
        if self.has_redirect_location:
            lines.append(f"Redirect location: '{self.headers['location']}'")
        lines.append(f"For more information check: https://httpstatuses.com/{status}")
        raise HTTPStatusError("\n".join(lines), request=self.request, response=self)

    def _start_reading(self) -> None:
        if self.is_stream_consumed:
            raise StreamConsumed("Attempted to read or stream some content, but the content has already been streamed.")
        if self.is_closed:
            raise StreamClosed("Attempted to read or stream content, but the stream has been closed.")
        self.is_stream_consumed = True

    async def _receive(self, reading: Coroutine[object, None, bytes]) -> bytes:
        try:
            data = await reading
        except Failure as failure:
            raise _translate(failure, self.request) from None
        finally:
            if self._reply.at_end():
                self.close()
        self.num_bytes_downloaded += len(data)
        return data

    async def aread(self) -> bytes:
        if self._content is None:
            self._start_reading()
            self._content = await self._receive(self._reply.read_all())
        return self._content

    async def aiter_bytes(self, chunk_size: int | None = None) -> AsyncIterator[bytes]:
        if (content := self._content) is not None:
            step = chunk_size or len(content) or 1
            for start in range(0, len(content), step):
                yield content[start : start + step]
            return
        self._start_reading()
        while piece := await self._receive(self._reply.read_exactly(chunk_size) if chunk_size else self._reply.read()):
            yield piece

    def aiter_raw(self, chunk_size: int | None = None) -> AsyncIterator[bytes]:
        if "content-encoding" in self.headers:
            raise NotImplementedError("py2js decompresses every body, so it cannot give this one raw")
        return self.aiter_bytes(chunk_size)

    async def aiter_text(self, chunk_size: int | None = None) -> AsyncIterator[str]:
        decoder, text = decoder_for(self.encoding), ""
        async for piece in self.aiter_bytes():
            text += decoder.decode(piece)
            while text and len(text) >= (size := chunk_size or len(text)):
                yield text[:size]
                text = text[size:]
        if text := text + decoder.decode(b"", True):
            yield text

    async def aiter_lines(self) -> AsyncIterator[str]:
        lines = Lines()
        async for text in self.aiter_text():
            for line in lines.feed(text):
                yield line
        for line in lines.finish():
            yield line

    def _check_blocking(self) -> None:
        if self._content is None and self._reply._loop is not None:
            raise RuntimeError("Attempted to call a sync iterator on an async stream.")

    def read(self) -> bytes:
        self._check_blocking()
        return run_blocking(self.aread())

    def iter_bytes(self, chunk_size: int | None = None) -> Iterator[bytes]:
        self._check_blocking()
        return _blocking(self.aiter_bytes(chunk_size))

    def iter_raw(self, chunk_size: int | None = None) -> Iterator[bytes]:
        self._check_blocking()
        return _blocking(self.aiter_raw(chunk_size))

    def iter_text(self, chunk_size: int | None = None) -> Iterator[str]:
        self._check_blocking()
        return _blocking(self.aiter_text(chunk_size))

    def iter_lines(self) -> Iterator[str]:
        self._check_blocking()
        return _blocking(self.aiter_lines())

    def close(self) -> None:
        if not self.is_closed:
            self.is_closed = True
            self._reply.close()
            if self._on_close is not None:
                self._on_close()

    async def aclose(self) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Response [{self.status_code} {self.reason_phrase}]>"
