"""The interface of the `requests` package, on py2js's HTTP transport."""

from _http.options import missing_name as _missing_name

from . import adapters, auth, cookies, exceptions, structures, utils
from .api import delete, get, head, options, patch, post, put, request
from .exceptions import (
    ConnectionError,
    ConnectTimeout,
    HTTPError,
    JSONDecodeError,
    ReadTimeout,
    RequestException,
    Timeout,
    TooManyRedirects,
    URLRequired,
)
from .models import PreparedRequest, Request, Response
from .sessions import Session, session
from .status_codes import codes

__version__ = "2.28.1"


def __getattr__(name: str) -> object:
    raise _missing_name("requests", name)
