"""Responses, and the stream of a body."""

import asyncio
import json
from collections import namedtuple
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine

from _http.cookies import Jar
from _http.headers import media_type, parse_links
from _http.text import guess_encoding, is_codec
from _http.transport import Failure, Reply, Request

from ._config import simple_cookie
from ._url import URL, CIMultiDict, MultiDict
from .client_exceptions import ClientConnectionError, ClientResponseError, ContentTypeError, _translate

TYPE_CHECKING = False
if TYPE_CHECKING:
    from http.cookies import SimpleCookie

RequestInfo = namedtuple("RequestInfo", "url method headers real_url", module="aiohttp")
HttpVersion = namedtuple("HttpVersion", "major minor", module="aiohttp")


def describe_request(request: Request) -> RequestInfo:
    return RequestInfo(URL(request.url.partition("#")[0]), request.method, CIMultiDict(request.headers), URL(request.url))


class StreamReader:
    def __init__(self, response: ClientResponse) -> None:
        self._response = response
        self._reply = response._reply

    async def _receive(self, reading: Coroutine[object, None, bytes]) -> bytes:
        response = self._response
        try:
            if self._reply.was_cut_short:
                reading.close()
                raise ClientConnectionError("Connection closed")
            async with asyncio.timeout_at(response._deadline):
                return await reading
        except Failure as failure:
            raise _translate(failure, response.request_info) from None
        finally:
            if not self._reply.is_open:
                response.close()

    async def read(self, n: int = -1) -> bytes:
        return await self._receive(self._reply.read_all() if n < 0 else self._reply.read(n))

    async def readany(self) -> bytes:
        return await self._receive(self._reply.read())

    async def readuntil(self, separator: bytes = b"\n") -> bytes:
        return await self._receive(self._reply.read_line(separator))

    async def readline(self) -> bytes:
        return await self.readuntil()

    async def readexactly(self, n: int) -> bytes:
        data = await self._receive(self._reply.read_exactly(n))
        if len(data) < n:
            raise asyncio.IncompleteReadError(data, n)
        return data

    def at_eof(self) -> bool:
        return self._reply.at_end()

    async def _repeat(self, read: Callable[[], Awaitable[bytes]]) -> AsyncIterator[bytes]:
        while piece := await read():
            yield piece

    def iter_chunked(self, n: int) -> AsyncIterator[bytes]:
        return self._repeat(lambda: self.read(n))

    def iter_any(self) -> AsyncIterator[bytes]:
        return self._repeat(self.readany)

    def iter_chunks(self) -> AsyncIterator[tuple[bytes, bool]]:
        raise NotImplementedError("py2js cannot tell where HTTP chunks end: use iter_any()")

    def __aiter__(self) -> AsyncIterator[bytes]:
        return self._repeat(self.readline)


class ClientResponse:
    version = HttpVersion(1, 1)

    def __init__(self, reply: Reply, history: tuple[ClientResponse, ...], deadline: float | None) -> None:
        self.method, self.status, self.reason = reply.request.method, reply.status, reply.reason
        self.ok = reply.status < 400
        self.headers = CIMultiDict(reply.headers)
        self.history = history
        kind, self.charset = media_type(reply.header("content-type"))
        self.content_type = kind or "application/octet-stream"
        self._reply = reply
        self._deadline = deadline
        self._slots: list[asyncio.Semaphore] = []
        self.content = StreamReader(self)

    @property
    def url(self) -> URL:
        return URL(self._reply.url.partition("#")[0])

    @property
    def real_url(self) -> URL:
        return URL(self._reply.url)

    @property
    def host(self) -> str | None:
        return self.url.host

    @property
    def raw_headers(self) -> tuple[tuple[bytes, bytes], ...]:
        return tuple((name.encode("latin-1"), value.encode("latin-1")) for name, value in self._reply.headers)

    @property
    def links(self) -> MultiDict:
        found = parse_links(", ".join(self.headers.getall("link", ())))
        return MultiDict((key, MultiDict({**link, "url": self.url.join(URL(link["url"]))})) for key, link in found.items())

    @property
    def request_info(self) -> RequestInfo:
        return describe_request(self._reply.request)

    @property
    def content_length(self) -> int | None:
        length = self._reply.header("content-length")
        return None if length is None else int(length)

    @property
    def cookies(self) -> SimpleCookie:
        jar = Jar()
        jar.take_from(self._reply)
        return simple_cookie(jar._matching())

    @property
    def closed(self) -> bool:
        return not self._reply.is_open

    async def read(self) -> bytes:
        if self._reply.content is None:
            self._reply.content = await self.content.read()
        return self._reply.content

    def get_encoding(self) -> str:
        if is_codec(self.charset):
            return self.charset
        return "utf-8" if self.content_type.endswith("json") else guess_encoding(self._reply.content or b"")

    async def text(self, encoding: str | None = None, errors: str = "strict") -> str:
        return (await self.read()).decode(encoding or self.get_encoding(), errors)

    async def json(
        self, *, encoding: str | None = None, loads: Callable = json.loads, content_type: str | None = "application/json"
    ) -> object:
        body = (await self.read()).strip()
        found = self.headers.get("content-type", "").lower()
        is_variant = content_type == "application/json" and self.content_type.endswith("+json")
        if content_type and content_type not in found and not is_variant:
            message = f"Attempt to decode JSON with unexpected mimetype: {found}"
            raise ContentTypeError(self.request_info, self.history, message=message, headers=self.headers)
        return loads(body.decode(encoding or self.get_encoding())) if body else None

    def raise_for_status(self) -> None:
        if not self.ok:
            self.close()
            details = {"status": self.status, "message": self.reason, "headers": self.headers}
            raise ClientResponseError(self.request_info, self.history, **details)

    def close(self) -> None:
        self._reply.close()
        while self._slots:
            self._slots.pop().release()

    def release(self) -> Awaitable[None]:
        """Awaiting the result is optional."""
        self.close()
        done = asyncio.get_running_loop().create_future()
        done.set_result(None)
        return done

    async def wait_for_close(self) -> None:
        self.close()

    async def __aenter__(self) -> ClientResponse:
        return self

    async def __aexit__(self, *details: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<ClientResponse({self.url}) [{self.status} {self.reason}]>\n{self.headers!r}\n"
