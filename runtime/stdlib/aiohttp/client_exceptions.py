"""What `aiohttp`'s client raises."""

from _http import transport as _transport
from _http.urls import origin as _origin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._response import RequestInfo


class ClientError(Exception):
    """The base of the others."""


class ClientConnectionError(ClientError):
    """No whole reply came."""


class ClientPayloadError(ClientError):
    """The body broke off, or does not decompress."""


class ClientOSError(ClientConnectionError, OSError):
    """The system reported a failure."""


class ServerConnectionError(ClientConnectionError):
    """The server left, or fell silent."""


class ServerTimeoutError(ServerConnectionError, TimeoutError):
    """Connecting or reading took too long."""


class ConnectionTimeoutError(ServerTimeoutError):
    """Never raised: aiohttp 3.8 raises its base."""


class SocketTimeoutError(ServerTimeoutError):
    """Never raised: aiohttp 3.8 raises its base."""


class ServerDisconnectedError(ServerConnectionError):
    def __init__(self, message: str = "Server disconnected") -> None:
        super().__init__(message)
        self.message = message


class ClientConnectorError(ClientOSError):
    def __init__(self, connection_key: _Endpoint, os_error: OSError) -> None:
        super().__init__(os_error.errno, os_error.strerror or str(os_error))
        self.host = connection_key.host
        self.port = connection_key.port
        self.os_error = os_error

    def __str__(self) -> str:
        return f"Cannot connect to host {self.host}:{self.port} ssl:default [{self.strerror}]"


class ClientSSLError(ClientConnectorError):
    """TLS failed."""


class ClientConnectorSSLError(ClientSSLError):
    """The handshake failed."""


class ClientConnectorCertificateError(ClientSSLError, ValueError):
    """The server's certificate is not trusted."""


class ClientProxyConnectionError(ClientConnectorError):
    """Never raised: proxies are refused."""


class InvalidURL(ClientError, ValueError):
    def __init__(self, url: object) -> None:
        super().__init__(url)
        self.url = url

    def __repr__(self) -> str:
        return f"<InvalidURL {self.url}>"


class ClientResponseError(ClientError):
    def __init__(
        self, request_info: RequestInfo, history: tuple, *, status: int = 0, message: str = "", headers: object = None
    ) -> None:
        super().__init__(request_info, history)
        self.request_info = request_info
        self.history = history
        self.status = self.code = status
        self.message = message
        self.headers = headers

    def __str__(self) -> str:
        return f"{self.status}, message={self.message!r}, url={self.request_info.real_url!r}"


class ContentTypeError(ClientResponseError):
    """`json()` was asked of something else."""


class TooManyRedirects(ClientResponseError):
    """The count reached `max_redirects`."""


class _Endpoint:
    def __init__(self, url: str) -> None:
        _, self.host, self.port = _origin(url)


def _translate(failure: _transport.Failure, request_info: RequestInfo) -> ClientError:
    kind, error, url = failure.kind, failure.error, str(request_info.url)
    if kind == "timeout":
        late = f"Connection timeout to host {url}" if failure.phase == "connect" else "Timeout on reading data from socket"
        return ServerTimeoutError(late)
    if failure.phase == "connect":
        endpoint = _Endpoint(url)
        if kind == "tls":
            is_handshake = failure.code.startswith("ERR_SSL")
            return (ClientConnectorSSLError if is_handshake else ClientConnectorCertificateError)(endpoint, error)
        if error.errno is not None:
            error = OSError(error.errno, f"Connect call failed {(endpoint.host, endpoint.port)}")
        return ClientConnectorError(endpoint, error)
    if failure.phase == "body":
        return ClientPayloadError(str(failure) if kind == "decoding" else "Response payload is not completed")
    if kind == "protocol":
        return ClientResponseError(request_info, (), status=400, message=str(failure))
    return ServerDisconnectedError() if kind == "dropped" and error.errno is None else ClientOSError(*error.args)
