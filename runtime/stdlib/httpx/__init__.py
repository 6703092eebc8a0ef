"""The interface of the `httpx` package, on py2js's HTTP transport."""

from _fetch import EXTENSIONS as _EXTENSIONS
from _http.options import missing_name as _missing_name

from ._api import delete, get, head, options, patch, post, put, request, stream
from ._client import AsyncClient, Client
from ._config import Auth, BasicAuth, Limits, Timeout
from ._exceptions import *
from ._models import Cookies, Headers, Request
from ._response import Response
from ._transports import AsyncBaseTransport, AsyncHTTPTransport, BaseTransport, HTTPTransport, MockTransport
from ._urls import URL, QueryParams

__version__ = "0.23.3"

if _EXTENSIONS:
    TimeoutError = TimeoutException


def __getattr__(name: str) -> object:
    if name == "codes":
        from ._status_codes import codes

        return codes
    raise _missing_name("httpx", name)
