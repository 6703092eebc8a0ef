"""What stands for the `yarl.URL` and the `multidict` mappings that aiohttp hands out."""

from collections.abc import Iterator
from urllib.parse import parse_qsl, quote, unquote, urlencode, urljoin, urlsplit

from _http.headers import HeaderList, Pairs
from _http.urls import flatten, origin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_REQUIRED = object()


def _spell(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, (str, int, float)):
        raise TypeError(f"Invalid variable type: value should be str, int or float, got {value!r} of type {type(value)}")
    return str(value)


def query_text(params: Pairs | str) -> str:
    return quote(params, "=&+%") if isinstance(params, str) else urlencode(flatten(params, _spell), safe="/?:@!$'()*,")


class CIMultiDict(HeaderList):
    """It gives a name's first value, and iterates over every pair."""

    def getall(self, name: str, default: Any = _REQUIRED) -> list[str] | Any:
        if (values := self.values_of(name)) or default is not _REQUIRED:
            return values or default
        raise KeyError(name)

    def getone(self, name: str, default: object = _REQUIRED) -> object:
        return self[name] if name in self or default is _REQUIRED else default

    def add(self, name: str, value: str) -> None:
        self.pairs.append((name, value))

    def items(self) -> list[tuple[str, str]]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return list(self.pairs)

    def values(self) -> list[str]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return [value for _, value in self.pairs]

    def __getitem__(self, name: str) -> str:
        return self.getall(name)[0]

    def __iter__(self) -> Iterator[str]:
        return (name for name, _ in self.pairs)

    def __len__(self) -> int:
        return len(self.pairs)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}Proxy({', '.join(f'{name!r}: {value!r}' for name, value in self.pairs)})>"


class MultiDict(CIMultiDict):
    def _fold(self, name: str | bytes) -> str | bytes:
        return name


class URL:
    def __init__(self, url: str) -> None:
        self._text = url
        parts = urlsplit(url)
        self.scheme, self.host, self.port = origin(url)
        self.raw_path, self.raw_query_string = parts.path or "/", parts.query
        self.path, self.query_string = unquote(self.raw_path), unquote(parts.query)
        self.path_qs = self.path + (f"?{self.query_string}" if parts.query else "")
        self.name = self.path.rpartition("/")[2]
        self.parts, self.fragment = ("/", *self.path.split("/")[1:] * (self.path != "/")), unquote(parts.fragment)

    def _with(self, **parts: str) -> URL:
        return URL(urlsplit(self._text)._replace(**parts).geturl())

    def origin(self) -> URL:
        return self._with(netloc=urlsplit(self._text).netloc.rpartition("@")[2], path="", query="", fragment="")

    def join(self, url: URL) -> URL:
        return URL(urljoin(self._text, str(url)))

    def with_path(self, path: str) -> URL:
        return self._with(path=quote(path, "/:@!$&'()*+,;="), query="", fragment="")

    def with_query(self, query: Pairs | str = None, /, **named: object) -> URL:
        return self._with(query=query_text(query or named))

    def __truediv__(self, name: str) -> URL:
        return self.with_path(f"{self.path.removesuffix('/')}/{name}")

    @property
    def query(self) -> MultiDict:
        return MultiDict(parse_qsl(self.raw_query_string, keep_blank_values=True))

    def human_repr(self) -> str:
        return unquote(self._text)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, URL) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"URL({self._text!r})"
