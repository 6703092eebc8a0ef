"""One request, by a client of its own."""

from ._client import Client
from ._response import Response
from ._urls import URL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from contextlib import AbstractContextManager
    from typing import Any


def _client(options: dict[str, Any]) -> Client:
    """Takes out the options that belong to the client."""
    names = ("cookies", "proxy", "proxies", "verify", "cert", "trust_env")
    return Client(**{name: options.pop(name) for name in names if name in options})


def request(method: str, url: URL | str, **options: Any) -> Response:
    return _client(options).request(method, url, **options)


def stream(method: str, url: URL | str, **options: Any) -> AbstractContextManager[Response]:
    return _client(options).stream(method, url, **options)


def get(url: URL | str, **options: Any) -> Response:
    return request("GET", url, **options)


def options(url: URL | str, **options: Any) -> Response:
    return request("OPTIONS", url, **options)


def head(url: URL | str, **options: Any) -> Response:
    return request("HEAD", url, **options)


def post(url: URL | str, **options: Any) -> Response:
    return request("POST", url, **options)


def put(url: URL | str, **options: Any) -> Response:
    return request("PUT", url, **options)


def patch(url: URL | str, **options: Any) -> Response:
    return request("PATCH", url, **options)


def delete(url: URL | str, **options: Any) -> Response:
    return request("DELETE", url, **options)
