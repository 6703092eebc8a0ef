"""One request and its reply, on `fetch`."""

import _fetch
from _http.headers import HeaderList

TYPE_CHECKING = False
if TYPE_CHECKING:
    from asyncio import AbstractEventLoop
    from collections.abc import Coroutine, Generator
    from typing import Any, TypeVar

    T = TypeVar("T")

    class HostError(OSError):
        host_code: str


type Tls = tuple[bool, str | None, str | None, str | None]

VERIFIED: Tls = (True, None, None, None)
_DROPS = ("UND_ERR_SOCKET", "UND_ERR_RES_CONTENT_LENGTH_MISMATCH", "ECONNRESET", "EPIPE")


def run_blocking(steps: Coroutine[object, None, T] | Generator[object, None, T]) -> T:
    try:
        steps.send(None)
    except StopIteration as end:
        return end.value
    raise RuntimeError("a synchronous HTTP call cannot await")


class Failure(Exception):
    """What each library turns into an exception of its own.

    `phase` is connect, upload, head or body. `kind` is timeout, tls, dropped, decoding, protocol, request or network.
    """

    def __init__(self, error: HostError) -> None:
        super().__init__(str(error))
        self.error = error
        self.phase, _, self.code = error.host_code.rpartition(" ")
        code = self.code
        if code == "timeout":
            self.kind = "timeout"
        elif "CERT" in code or code.startswith(("ERR_SSL", "ERR_TLS", "UNABLE_TO_")):
            self.kind = "tls"
        elif code in ("UND_ERR_INVALID_ARG", "UND_ERR_NOT_SUPPORTED", "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH"):
            self.kind = "request"
        elif code in _DROPS and self.phase != "connect":
            self.kind = "dropped"
        elif code.startswith(("Z_", "ERR__ERROR")):
            self.kind = "decoding"
        elif code.startswith("HPE_") or code == "HTTPParserError":  # Node 24 gives it no code.
            self.kind = "protocol"
        else:
            self.kind = "network"


class Request:
    def __init__(self, method: str, url: str, headers: HeaderList, body: bytes | None) -> None:
        self.method = method
        self.url = url
        self.headers = headers
        self.body = body


class Settings:
    """How to send. Time-outs are in seconds."""

    def __init__(self, loop: AbstractEventLoop | None, connect: float | None, read: float | None, tls: Tls) -> None:
        self.loop = loop
        self.connect_timeout = connect
        self.read_timeout = self.write_timeout = read
        self.idle_timeout = 4.0
        self.tls = tls
        self.decodes = True
        self.follows = False


class Reply:
    """A reply whose head has come, and whose body is read on demand."""

    status: int
    reason: str
    headers: tuple[tuple[str, str], ...]

    def __init__(self, request: Request, loop: AbstractEventLoop | None) -> None:
        self.request = request
        self.url = request.url
        self.is_open = True
        self.was_cut_short = False
        self.content: bytes | None = None
        self._loop = loop
        self._handle = _fetch.new_handle()
        self._unread = b""

    async def _perform(self, operation: str, *args: object) -> Any:
        try:
            if self._loop is None:
                return _fetch.call(operation, self._handle, *args)
            return await _fetch.start(self._loop, operation, self._handle, *args)
        except BaseException as error:
            # This is how cancelling a task, or Ctrl-C, aborts the request.
            self.close()
            if not hasattr(error, "host_code"):
                raise
            failure = Failure(error)  # pyright: ignore[reportArgumentType]
        if failure.kind == "request":
            raise NotImplementedError(f"py2js cannot send this HTTP request: {failure}")
        if str(failure) == "bad port":
            raise NotImplementedError(f"py2js cannot request {self.url}: fetch keeps that port for another protocol")
        raise failure

    def _check_whole(self) -> None:
        if self.was_cut_short:
            error: Any = OSError("Connection closed")
            error.host_code = "body ECONNRESET"
            raise Failure(error)

    def header(self, name: str) -> str | None:
        """The first value of the header with this lower-case name."""
        return next((value for key, value in self.headers if key.lower() == name), None)

    def at_end(self) -> bool:
        return not self.is_open and not self._unread

    def unread(self, data: bytes) -> None:
        self._unread = data + self._unread

    async def read(self, most: int | None = None) -> bytes:
        """What has come, once anything has, or b"" at the end."""
        data = self._unread
        if not data and self.is_open:
            data = await self._perform("read") or b""
            self.is_open = bool(data)
        elif not data:
            self._check_whole()
        self._unread = b"" if most is None else data[most:]
        return data[:most]

    async def read_exactly(self, size: int) -> bytes:
        """Gives fewer bytes only at the end."""
        pieces = []
        while size > 0 and (piece := await self.read(size)):
            pieces.append(piece)
            size -= len(piece)
        return b"".join(pieces)

    async def read_line(self, separator: bytes = b"\n") -> bytes:
        pieces = []
        while piece := await self.read():
            # The separator may straddle two pieces.
            if pieces and len(separator) > 1:
                piece = pieces.pop() + piece
            if (found := piece.find(separator)) >= 0:
                end = found + len(separator)
                self._unread = piece[end:]
                return b"".join([*pieces, piece[:end]])
            pieces.append(piece)
        return b"".join(pieces)

    async def read_all(self) -> bytes:
        self._check_whole()
        pieces = await self._perform("readAll") if self.is_open else ()
        self.is_open = False
        first, self._unread = self._unread, b""
        return b"".join((first, *pieces))

    def close(self) -> None:
        if self.is_open:
            self.is_open = False
            self.was_cut_short = True
            _fetch.post("close", self._handle)


def finished_reply(request: Request, status: int, reason: str, headers: HeaderList, content: bytes) -> Reply:
    """A reply that a program has made up, as for a test."""
    reply = Reply(request, None)
    reply.status, reply.reason, reply.headers = status, reason, tuple(headers.pairs)
    reply.is_open, reply.content = False, content
    reply.unread(content)
    return reply


async def exchange(request: Request, settings: Settings) -> Reply:
    reply = Reply(request, settings.loop)
    message = (request.method, request.url, request.headers.pairs, request.body)
    timeouts = (settings.connect_timeout, settings.read_timeout, settings.write_timeout, settings.idle_timeout)
    head = await reply._perform("send", message, timeouts, settings.tls, settings.decodes, settings.follows)
    reply.status, reply.reason, reply.headers, redirected_to = head
    reply.url = redirected_to or request.url
    if reply.status == 0:
        reply.close()
        raise NotImplementedError(f"{request.url} redirects, and a browser hides that reply: follow redirects instead")
    return reply
