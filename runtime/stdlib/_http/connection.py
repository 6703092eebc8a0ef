"""Puts `http.client`, and so `urllib.request`, on the transport. CPython's module imports this one as it ends.

A connection gets a stand-in for its socket, which takes a request's bytes and gives back the reply's.
"""

import io
import socket
from http import client

from _http.headers import HeaderList
from _http.options import refuse
from _http.transport import VERIFIED, Failure, Reply, Request, Settings, exchange, run_blocking

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _os_error(failure: Failure) -> OSError:
    if failure.kind == "timeout":
        return TimeoutError("timed out")
    if failure.code in ("ENOTFOUND", "EAI_AGAIN"):
        return socket.gaierror(-2, "Name or service not known")
    return failure.error


def _without_chunks(data: bytearray) -> bytes | None:
    """None while the last chunk has not come."""
    if not data.endswith(b"0\r\n\r\n"):
        return None
    source, pieces = io.BytesIO(data), []
    while line := source.readline():
        if (size := int(line, 16)) == 0:
            return b"".join(pieces)
        pieces.append(source.read(size + 2)[:size])
    return None


class _ReplyBytes(io.RawIOBase):
    def __init__(self, outcome: Reply | Failure) -> None:
        self._outcome = outcome
        self._ready = memoryview(b"")
        self._is_chunked = False
        if isinstance(outcome, Reply):
            lines = [f"HTTP/1.1 {outcome.status} {outcome.reason}", *map(": ".join, outcome.headers), "", ""]
            self._ready = memoryview("\r\n".join(lines).encode("latin-1", "replace"))
            self._is_chunked = (outcome.header("transfer-encoding") or "").lower() == "chunked"

    def readable(self) -> bool:
        return True

    def _next_piece(self) -> bytes:
        if isinstance(self._outcome, Reply):
            try:
                piece = run_blocking(self._outcome.read())
                return b"%x\r\n%b\r\n" % (len(piece), piece) if self._is_chunked else piece
            except Failure as failure:
                self._outcome = failure
        failure = self._outcome
        if failure.kind == "protocol":
            raise client.BadStatusLine(str(failure)) if failure.phase == "head" else client.IncompleteRead(b"")
        # `http.client` knows what an early end means.
        if failure.kind == "dropped" and failure.error.errno is None:
            return b""
        raise _os_error(failure)

    def readinto(self, buffer: Any) -> int:
        ready = self._ready or memoryview(self._next_piece())
        count = min(len(buffer), len(ready))
        buffer[:count], self._ready = ready[:count], ready[count:]
        return count

    def close(self) -> None:
        if isinstance(self._outcome, Reply):
            self._outcome.close()
        super().close()


class _Channel:
    def __init__(self, origin: str, timeout: float | None) -> None:
        self._origin = origin
        self._timeout = timeout
        self._written = bytearray()
        self._request: Request | None = None
        self._outcome: Reply | Failure | None = None

    def settimeout(self, timeout: float | None) -> None:
        self._timeout = timeout

    def _take_head(self) -> Request:
        head, _, self._written = self._written.partition(b"\r\n\r\n")
        first, *lines = head.decode("latin-1").split("\r\n")
        method, target, _ = first.split(" ")
        if not target.startswith("/"):
            raise NotImplementedError(f"py2js does not support proxies, or a request for {target!r}")
        return Request(method, self._origin + target, HeaderList(line.split(": ", 1) for line in lines), None)

    def sendall(self, data: bytes) -> None:
        self._written += data
        request = self._request = self._request or self._take_head()
        if "Transfer-Encoding" in request.headers:
            request.body = _without_chunks(self._written)
        elif len(self._written) >= int(request.headers.get("Content-Length", 0)):
            request.body = bytes(self._written)
        if request.body is not None:
            self._request, self._written = None, bytearray()
            self._send(request)

    def _send(self, request: Request) -> None:
        if request.headers.pop("Transfer-Encoding", None):
            request.headers["Content-Length"] = str(len(request.body or b""))
        settings = Settings(None, self._timeout, self._timeout, VERIFIED)
        settings.decodes = False
        try:
            self._outcome = run_blocking(exchange(request, settings))
        except Failure as failure:
            # A socket would meet the others only when it is read.
            if failure.phase == "connect":
                raise _os_error(failure) from None
            self._outcome = failure

    def makefile(self, mode: str) -> io.BufferedReader:
        outcome, self._outcome = self._outcome, None
        if outcome is None:
            raise NotImplementedError("py2js cannot read a reply before the whole request is sent")
        return io.BufferedReader(_ReplyBytes(outcome))

    def close(self) -> None:
        if isinstance(self._outcome, Reply):
            self._outcome.close()


_connect_socket = client.HTTPConnection.connect


def connect(self: Any) -> None:
    # A program that supplies its own socket keeps it.
    if getattr(self._create_connection, "__module__", None) != "socket":
        return _connect_socket(self)
    refuse("http.client", set_tunnel=self._tunnel_host, source_address=self.source_address)
    scheme = "https" if isinstance(self, HTTPSConnection) else "http"
    host = f"[{self.host}]" if ":" in self.host else self.host
    is_default = self.timeout is socket._GLOBAL_DEFAULT_TIMEOUT  # pyright: ignore[reportAttributeAccessIssue]
    timeout = socket.getdefaulttimeout() if is_default else self.timeout
    self.sock = _Channel(f"{scheme}://{host}:{self.port}", timeout)


class HTTPSConnection(client.HTTPConnection):
    """Verifies the server against the host's own certificates."""

    __module__ = "http.client"
    default_port = client.HTTPS_PORT

    def __init__(self, host: str, port: int | None = None, *, context: None = None, **options: Any) -> None:
        refuse("http.client", context=context)
        super().__init__(host, port, **options)


client.HTTPConnection.connect = connect
client.HTTPSConnection = HTTPSConnection
client._create_https_context = lambda version: None  # pyright: ignore[reportAttributeAccessIssue]
client.__all__.append("HTTPSConnection")
