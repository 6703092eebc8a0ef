"""One request, in a session of its own."""

from .models import Response
from .sessions import Session

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def request(method: str, url: str, **options: Any) -> Response:
    return Session().request(method, url, **options)


def get(url: str, params: object = None, **options: Any) -> Response:
    return request("GET", url, params=params, **options)


def options(url: str, **options: Any) -> Response:
    return request("OPTIONS", url, **options)


def head(url: str, **options: Any) -> Response:
    return request("HEAD", url, **{"allow_redirects": False, **options})


def post(url: str, data: object = None, json: object = None, **options: Any) -> Response:
    return request("POST", url, data=data, json=json, **options)


def put(url: str, data: object = None, **options: Any) -> Response:
    return request("PUT", url, data=data, **options)


def patch(url: str, data: object = None, **options: Any) -> Response:
    return request("PATCH", url, data=data, **options)


def delete(url: str, **options: Any) -> Response:
    return request("DELETE", url, **options)
