"""From what the caller gave to what is sent."""

from json import dumps
from urllib.parse import urlencode, urlsplit

from _http import transport
from _http.bodies import FORM, body_bytes, describe_body, file_parts, multipart
from _http.headers import Pairs, header_text, is_sendable, pairs_of
from _http.urls import DEFAULT_PORTS, add_query, flatten, requote

from .auth import HTTPBasicAuth
from .cookies import RequestsCookieJar
from .exceptions import InvalidHeader, InvalidJSONError, InvalidURL, MissingSchema
from .structures import CaseInsensitiveDict

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from _typeshed import MaybeNone

    type Auth = tuple[str, str] | Callable[[PreparedRequest], PreparedRequest] | None


def _spell(value: object) -> str | bytes | None:
    return value if value is None or isinstance(value, bytes) else str(value)


def _full_url(url: str, params: Pairs | str) -> str:
    try:
        parts = urlsplit(url)
        _ = parts.port
    except ValueError:
        raise InvalidURL(f"Failed to parse: {url}") from None
    if not parts.scheme:
        raise MissingSchema(f"Invalid URL {url!r}: No scheme supplied. Perhaps you meant http://{url}?")
    if parts.scheme not in DEFAULT_PORTS:
        return url
    if not parts.hostname:
        raise InvalidURL(f"Invalid URL {url!r}: No host supplied")
    query = header_text(params) if isinstance(params, (str, bytes)) else urlencode(flatten(params, _spell))
    return requote(add_query(parts._replace(path=parts.path or "/").geturl(), query))


def _checked_header(name: str | bytes, value: object) -> tuple[str, str]:
    if not isinstance(value, (str, bytes)):
        kind = type(value)
        raise InvalidHeader(f"Header part ({value!r}) from {{{name!r}: {value!r}}} must be of type str or bytes, not {kind}")
    for role, text in ("name", header_text(name)), ("value", header_text(value)):
        text.encode("latin-1")
        if not is_sendable(text) or text[:1].isspace():
            raise InvalidHeader(
                f"Invalid leading whitespace, reserved character(s), or returncharacter(s) in header {role}: {text!r}"
            )
    return header_text(name), header_text(value)


def _body(data: Any, files: Pairs, json: object) -> tuple[str | bytes | None, str | None]:
    if files:
        if isinstance(data, (str, bytes)):
            raise ValueError("Data must not be a string.")
        fields = [(name, value, None, {}) for name, value in flatten(data, _spell)]
        return multipart(fields + file_parts(files, None, False))
    if not data and json is not None:
        try:
            return dumps(json, allow_nan=False).encode(), "application/json"
        except ValueError as error:
            raise InvalidJSONError(error) from error
    if not data or isinstance(data, str):
        return data or None, None
    if hasattr(data, "items") or isinstance(data, (list, tuple)):
        return urlencode(flatten(data, _spell)), FORM
    return body_bytes(data), None


class Request:
    def __init__(
        self,
        method: str | MaybeNone = None,
        url: str | MaybeNone = None,
        headers: Pairs = None,
        files: Pairs = None,
        data: Any = None,
        params: Pairs | str = None,
        auth: Auth = None,
        cookies: Pairs = None,
        hooks: dict[str, Any] | None = None,
        json: object = None,
    ) -> None:
        self.method, self.url, self.headers, self.params = method, url, headers or {}, params or {}
        self.files, self.data, self.json = files, data, json
        self.auth, self.cookies, self.hooks = auth, cookies, hooks or {}

    def prepare(self) -> PreparedRequest:
        prepared = PreparedRequest()
        prepared.method = self.method.upper()
        prepared.url = _full_url(str(header_text(self.url)).lstrip(), self.params)
        prepared.headers = CaseInsensitiveDict(_checked_header(*pair) for pair in pairs_of(self.headers))
        prepared.body, kind = _body(self.data, self.files, self.json)
        describe_body(prepared.headers, body_bytes(prepared.body or b""), kind, prepared.method not in ("GET", "HEAD"))
        prepared.hooks = self.hooks
        prepared._cookies = RequestsCookieJar(self.cookies)
        if self.auth:
            return (HTTPBasicAuth(*self.auth) if isinstance(self.auth, tuple) else self.auth)(prepared)
        return prepared

    def __repr__(self) -> str:
        return f"<Request [{self.method}]>"


class PreparedRequest:
    # Each is None until the request is prepared.
    method: str | MaybeNone
    url: str | MaybeNone
    headers: CaseInsensitiveDict | MaybeNone
    body: str | bytes | None
    _cookies: RequestsCookieJar | None

    def __init__(self) -> None:
        self.method = self.url = self.headers = self.body = self._cookies = None
        self.hooks: dict[str, Any] = {}

    @classmethod
    def _of(cls, message: transport.Request) -> PreparedRequest:
        self = cls()
        self.method, self.url, self.body = message.method, message.url, message.body
        self.headers = CaseInsensitiveDict(message.headers)
        return self

    @property
    def path_url(self) -> str:
        return urlsplit(self.url)._replace(scheme="", netloc="", fragment="").geturl()

    def __repr__(self) -> str:
        return f"<PreparedRequest [{self.method}]>"
