"""The client side of the `aiohttp` package, on py2js's HTTP transport."""

from _http.options import missing_name as _missing_name

from ._config import BasicAuth, ClientTimeout, CookieJar, DummyCookieJar, TCPConnector
from ._forms import FormData
from ._response import ClientResponse, RequestInfo, StreamReader
from .client import ClientSession, request
from .client_exceptions import *

__version__ = "3.8.4"


def __getattr__(name: str) -> object:
    raise _missing_name("aiohttp", name)
