"""URLs and their queries."""

from collections.abc import Iterator, Mapping
from urllib.parse import parse_qsl, unquote, urlencode, urljoin, urlsplit

from _http.headers import Pairs, header_text
from _http.options import refuse_unknown
from _http.urls import DEFAULT_PORTS, flatten, requote

from ._exceptions import InvalidURL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PARTS = ("scheme", "host", "port", "path", "query", "fragment")


def spell(value: object) -> str:
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


class QueryParams(Mapping):
    def __init__(self, source: Pairs | str = None, /, **named: object) -> None:
        if isinstance(source, (str, bytes)):
            source = parse_qsl(header_text(source), keep_blank_values=True)
        self.pairs = flatten(source or named, spell)

    def get_list(self, key: str) -> list[str]:
        return [value for name, value in self.pairs if name == key]

    def multi_items(self) -> list[tuple[str, str]]:
        return list(self.pairs)

    def merge(self, params: Pairs | str = None) -> QueryParams:
        return QueryParams({name: each.get_list(name) for each in (self, QueryParams(params)) for name in each})

    def set(self, key: str, value: object = None) -> QueryParams:
        return self.merge({key: value})

    def add(self, key: str, value: object = None) -> QueryParams:
        return self.set(key, [*self.get_list(key), value])

    def remove(self, key: str) -> QueryParams:
        return QueryParams([pair for pair in self.pairs if pair[0] != key])

    def __getitem__(self, key: str) -> str:
        return dict(reversed(self.pairs))[key]

    def __iter__(self) -> Iterator[str]:
        return iter(dict(self.pairs))

    def __len__(self) -> int:
        return len(dict(self.pairs))

    def __str__(self) -> str:
        return urlencode(self.pairs)

    def __repr__(self) -> str:
        return f"QueryParams({str(self)!r})"


class URL:
    def __init__(self, url: URL | str = "", *, params: Pairs | str = None) -> None:
        if not isinstance(url, (str, URL)):
            raise TypeError(f"Invalid type for url.  Expected str or httpx.URL, got {type(url)}: {url!r}")
        try:
            parts = urlsplit(requote(str(url)))
            port = parts.port
        except ValueError as error:
            raise InvalidURL(str(error)) from None
        self._parts = parts = parts if params is None else parts._replace(query=str(QueryParams(params)))
        self.scheme, self.host, self.fragment = parts.scheme, parts.hostname or "", unquote(parts.fragment)
        self.port = None if port == DEFAULT_PORTS.get(parts.scheme) else port
        self.username, self.password = unquote(parts.username or ""), unquote(parts.password or "")
        self.netloc = parts.netloc.rpartition("@")[2].encode()
        self.path, self.query = unquote(parts.path) or "/", parts.query.encode()
        self.raw_path = ((parts.path or "/") + (f"?{parts.query}" if parts.query else "")).encode()
        self.is_absolute_url = bool(self.scheme and self.host)
        self.is_relative_url = not self.is_absolute_url

    @property
    def params(self) -> QueryParams:
        return QueryParams(self._parts.query)

    def join(self, url: URL | str) -> URL:
        return URL(urljoin(str(self), str(url)))

    def copy_merge_params(self, params: Pairs | str) -> URL:
        return URL(self, params=self.params.merge(params))

    def copy_set_param(self, key: str, value: object = None) -> URL:
        return self.copy_merge_params({key: value})

    def copy_add_param(self, key: str, value: object = None) -> URL:
        return URL(self, params=self.params.add(key, value))

    def copy_remove_param(self, key: str) -> URL:
        return URL(self, params=self.params.remove(key))

    def copy_with(self, *, params: Pairs | str = None, **changes: str | bytes | int | None) -> URL:
        others = {name: True for name in changes if name not in _PARTS}
        refuse_unknown("httpx", "copy_with", others, "userinfo username password netloc raw_path")
        given: dict[str, Any] = {
            name: header_text(value) if isinstance(value, bytes) else value or "" for name, value in changes.items()
        }
        if "host" in given or "port" in given:
            host, port = given.pop("host", self.host), given.pop("port", self.port)
            user = "".join(self._parts.netloc.rpartition("@")[:2])
            given["netloc"] = user + (f"[{host}]" if ":" in host else host) + (f":{port}" if port else "")
        return URL(self._parts._replace(**given).geturl(), params=params)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (URL, str)) and str(self) == str(URL(other))

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return self._parts.geturl()

    def __repr__(self) -> str:
        return f"URL({str(self).replace(f':{self._parts.password}@', ':[secure]@', 1)!r})"
