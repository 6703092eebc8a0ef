"""What `requests` raises."""

import json


class RequestException(OSError):
    def __init__(self, *args: object, request: object = None, response: object = None) -> None:
        super().__init__(*args)
        self.response = response
        self.request = getattr(response, "request", None) if request is None else request


class HTTPError(RequestException):
    """The status is 400 or above."""


class ConnectionError(RequestException):
    """No reply came."""


class ProxyError(ConnectionError):
    """Never raised: proxies are refused."""


class SSLError(ConnectionError):
    """The TLS handshake failed."""


class Timeout(RequestException):
    """A time-out ran out."""


class ConnectTimeout(ConnectionError, Timeout):
    """Connecting took too long."""


class ReadTimeout(Timeout):
    """The reply was too long in starting."""


class RetryError(RequestException):
    """Never raised: adapters are refused."""


class URLRequired(RequestException):
    """No URL was given."""


class TooManyRedirects(RequestException):
    """There were more than the session's `max_redirects`."""


class MissingSchema(RequestException, ValueError):
    """The URL has no scheme."""


class InvalidSchema(RequestException, ValueError):
    """The URL's scheme is not HTTP's."""


class InvalidURL(RequestException, ValueError):
    """The URL has no host, or a malformed one."""


class InvalidHeader(RequestException, ValueError):
    """A header cannot be sent."""


class ChunkedEncodingError(RequestException):
    """The body broke off."""


class ContentDecodingError(RequestException):
    """The body does not decompress."""


class StreamConsumedError(RequestException, TypeError):
    """The body was streamed already."""


class InvalidJSONError(RequestException):
    """A value cannot be JSON."""


class JSONDecodeError(InvalidJSONError, json.JSONDecodeError):
    def __init__(self, msg: str, doc: str, pos: int) -> None:
        json.JSONDecodeError.__init__(self, msg, doc, pos)
        self.request = self.response = None
