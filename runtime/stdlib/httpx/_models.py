"""Headers, cookies and requests."""

from collections.abc import Iterator
from json import dumps
from urllib.parse import urlencode

from _http.bodies import FORM, body_bytes, describe_body, file_parts, gathered, multipart
from _http.cookies import Jar
from _http.headers import HeaderList, Pairs, header_text, pairs_of
from _http.urls import flatten

from ._exceptions import CookieConflict
from ._urls import URL, spell

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import AsyncIterable
    from typing import Any


def _text(value: object) -> str:
    if not isinstance(value, (str, bytes)):
        raise TypeError(f"Header value must be str or bytes, not {type(value)}")
    return header_text(value)


class Headers(HeaderList):
    def __init__(self, headers: Pairs = None) -> None:
        self.pairs = [(_text(name), _text(value)) for name, value in pairs_of(headers)]

    def __setitem__(self, name: str, value: str) -> None:
        super().__setitem__(name, _text(value))

    def __iter__(self) -> Iterator[str]:
        return map(str.lower, super().__iter__())

    @property
    def raw(self) -> list[tuple[bytes, bytes]]:
        return [(name.encode("latin-1"), value.encode("latin-1")) for name, value in self.pairs]

    def multi_items(self) -> list[tuple[str, str]]:
        return [(name.lower(), value) for name, value in self.pairs]

    def get_list(self, key: str, split_commas: bool = False) -> list[str]:
        values = self.values_of(key)
        return [part.strip() for value in values for part in value.split(",")] if split_commas else values

    def __repr__(self) -> str:
        shown = [(name, "[secure]" if name.endswith("authorization") else value) for name, value in self.multi_items()]
        return f"Headers({dict(shown) if len(shown) == len(self) else shown!r})"


class Cookies(Jar):
    _conflict = CookieConflict

    def delete(self, name: str, domain: str | None = None, path: str | None = None) -> None:
        self.clear(domain, path, name)

    def __repr__(self) -> str:
        return f"<Cookies[{', '.join(f'<Cookie {each.name}={each.value} for {each.domain} />' for each in self._matching())}]>"


def _body(content: Any, data: Any, files: Pairs, json: object) -> tuple[bytes | AsyncIterable[bytes], str | None]:
    if data is not None and not hasattr(data, "items"):
        content, data = data, None
    if content is not None:
        return content if hasattr(content, "__aiter__") else body_bytes(content), None
    if files:
        fields = flatten(data, lambda value: value if isinstance(value, bytes) else spell(value))
        return multipart([(name, value, None, {}) for name, value in fields] + file_parts(files, "upload", True))
    if data:
        return urlencode(flatten(data, spell)).encode(), FORM
    return (b"", None) if json is None else (dumps(json).encode(), "application/json")


class Request:
    def __init__(
        self,
        method: str,
        url: URL | str,
        *,
        params: Pairs | str = None,
        headers: Pairs = None,
        cookies: Pairs = None,
        content: object = None,
        data: object = None,
        files: Pairs = None,
        json: object = None,
        extensions: dict[str, Any] | None = None,
    ) -> None:
        self.method = header_text(method).upper()
        self.url = URL(url).copy_merge_params(params) if params else URL(url)
        self.headers = Headers({"Host": self.url.netloc} if self.url.host else None)
        self.headers.update(headers)
        self.extensions = extensions or {}
        self._cookies = Cookies(cookies)
        self.content, kind = _body(content, data, files, json)
        if isinstance(self.content, bytes):
            describe_body(self.headers, self.content, kind, self.method in ("POST", "PUT", "PATCH"))

    def read(self) -> bytes | AsyncIterable[bytes]:
        return self.content

    async def aread(self) -> bytes:
        if not isinstance(self.content, bytes):
            self.content = await gathered(self.content)
        return self.content

    def __repr__(self) -> str:
        return f"<Request({self.method!r}, {str(self.url)!r})>"
