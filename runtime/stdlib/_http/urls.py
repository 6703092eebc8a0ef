"""URLs as they are sent."""

from urllib.parse import quote, unquote, urlsplit

from _http.headers import Pairs, pairs_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    Text = TypeVar("Text", bound=str | bytes)

DEFAULT_PORTS = {"http": 80, "https": 443}


def requote(url: str) -> str:
    """Escapes what a URL cannot hold, and leaves its escapes alone."""
    parts = urlsplit(url)
    path, query, fragment = (quote(part, safe="!$%&'()*+,/:;=?@[]~") for part in parts[2:])
    return parts._replace(path=path, query=query, fragment=fragment).geturl()


def flatten(params: Pairs, spell: Callable[[object], Text | None]) -> list[tuple[str, Text]]:
    """One pair for each item of a list. `spell` gives None for a value to leave out."""
    spelled = [
        (name, spell(item))
        for name, value in pairs_of(params)
        for item in (value if isinstance(value, (list, tuple, set, frozenset, range)) else [value])
    ]
    return [(name, text) for name, text in spelled if text is not None]


def add_query(url: str, query: str) -> str:
    parts = urlsplit(url)
    return parts._replace(query="&".join(filter(None, (parts.query, query)))).geturl()


def split_credentials(url: str) -> tuple[str, tuple[str, str] | None]:
    parts = urlsplit(url)
    if parts.username is None:
        return url, None
    bare = parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()
    return bare, (unquote(parts.username), unquote(parts.password or ""))


def origin(url: str) -> tuple[str, str | None, int | None]:
    parts = urlsplit(url)
    return parts.scheme, parts.hostname, parts.port or DEFAULT_PORTS.get(parts.scheme)


def is_address(host: str) -> bool:
    return ":" in host or host.replace(".", "").isdigit()
