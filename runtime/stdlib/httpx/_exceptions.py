"""What `httpx` raises."""

from _http import transport as _transport


class HTTPError(Exception):
    def __init__(self, message: str, *, request: object = None) -> None:
        super().__init__(message)
        self._request = request

    @property
    def request(self) -> object:
        if self._request is None:
            raise RuntimeError("The .request property has not been set.")
        return self._request

    @request.setter
    def request(self, request: object) -> None:
        self._request = request


class HTTPStatusError(HTTPError):
    def __init__(self, message: str, *, request: object, response: object) -> None:
        super().__init__(message, request=request)
        self.response = response


class RequestError(HTTPError):
    """No whole reply came."""


class TransportError(RequestError):
    """The exchange itself failed."""


class TimeoutException(TransportError):
    """A time-out ran out."""


class ConnectTimeout(TimeoutException):
    """Connecting took too long."""


class ReadTimeout(TimeoutException):
    """The server was silent for too long."""


class WriteTimeout(TimeoutException):
    """An upload stalled for too long."""


class PoolTimeout(TimeoutException):
    """No connection came free in time."""


class NetworkError(TransportError):
    """The system reported a failure."""


class ConnectError(NetworkError):
    """Connecting failed."""


class ReadError(NetworkError):
    """Receiving failed."""


class WriteError(NetworkError):
    """Sending failed."""


class CloseError(NetworkError):
    """Never raised."""


class ProxyError(TransportError):
    """Never raised: proxies are refused."""


class UnsupportedProtocol(TransportError):
    """The URL's scheme is not HTTP's."""


class ProtocolError(TransportError):
    """One side broke HTTP's rules."""


class LocalProtocolError(ProtocolError):
    """The request would break them."""


class RemoteProtocolError(ProtocolError):
    """The server broke them."""


class DecodingError(RequestError):
    """The body does not decompress."""


class TooManyRedirects(RequestError):
    """There were more than the client's `max_redirects`."""


class InvalidURL(Exception):
    """The URL is malformed."""


class CookieConflict(Exception):
    """Several cookies have that name."""


class StreamError(RuntimeError):
    """A streamed body was misused."""


class StreamConsumed(StreamError):
    """It was streamed already."""


class StreamClosed(StreamError):
    """It was closed first."""


class ResponseNotRead(StreamError):
    """It has not been read yet."""


def _translate(failure: _transport.Failure, request: object) -> RequestError:
    kind, message = failure.kind, str(failure)
    if kind == "timeout":
        return {"connect": ConnectTimeout, "upload": WriteTimeout}.get(failure.phase, ReadTimeout)("timed out", request=request)
    if failure.phase == "connect":
        return ConnectError(message, request=request)
    if failure.phase == "upload":
        return WriteError(message, request=request)
    if kind == "decoding":
        return DecodingError(message, request=request)
    if kind == "dropped" and failure.error.errno is None:
        early = "Server disconnected without sending a response."
        kind = "protocol"
        message = early if failure.phase == "head" else "peer closed connection without sending complete message body"
    return (RemoteProtocolError if kind == "protocol" else ReadError)(message, request=request)
