"""Headers, and what they say."""

from collections.abc import Iterable, Iterator, Mapping, MutableMapping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

type Pairs = Mapping[str, Any] | Iterable[tuple[str, Any] | list[Any]] | None


def pairs_of(source: Any) -> list[tuple[str, Any]]:
    """Takes `Pairs`, or anything else that has `pairs` or `items`."""
    if hasattr(source, "pairs"):
        return list(source.pairs)
    return [(key, value) for key, value in (source.items() if hasattr(source, "items") else source or ())]


class HeaderList(MutableMapping):
    """Names and values in their order and spelling. As a mapping it ignores case, and joins repeated names."""

    def __init__(self, source: Pairs = None, /, **named: object) -> None:
        self.pairs = pairs_of(source) + list(named.items())

    def _fold(self, name: str | bytes) -> str | bytes:
        return name.lower()

    def values_of(self, name: str | bytes) -> list[str]:
        wanted = self._fold(name)
        return [value for key, value in self.pairs if self._fold(key) == wanted]

    def __getitem__(self, name: str) -> str:
        values = self.values_of(name)
        if not values:
            raise KeyError(self._fold(name))
        return values[0] if len(values) == 1 else ", ".join(values)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, (str, bytes)) and bool(self.values_of(name))

    def _replace(self, name: str, replacement: list[tuple[str, Any]]) -> None:
        wanted = self._fold(name)
        kept = []
        for pair in self.pairs:
            if self._fold(pair[0]) != wanted:
                kept.append(pair)
            else:
                kept += replacement
                replacement = []
        self.pairs = kept + replacement

    def __setitem__(self, name: str, value: str) -> None:
        self._replace(name, [(name, value)])

    def __delitem__(self, name: str) -> None:
        if name not in self:
            raise KeyError(name)
        self.discard(name)

    def discard(self, *names: str) -> None:
        for name in names:
            self._replace(name, [])

    def add_default(self, name: str, value: str | None) -> None:
        if value is not None and name not in self:
            self.pairs.append((name, value))

    def update(self, source: Pairs = None, /, **named: object) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        given = type(self)(source, **named)
        for name in HeaderList.__iter__(given):
            self._replace(name, [pair for pair in given.pairs if self._fold(pair[0]) == self._fold(name)])

    def __iter__(self) -> Iterator[str]:
        spellings = {}
        for name, _ in self.pairs:
            spellings.setdefault(self._fold(name), name)
        return iter(spellings.values())

    def __len__(self) -> int:
        return len({self._fold(name) for name, _ in self.pairs})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mapping):
            return NotImplemented
        return {self._fold(name): self[name] for name in self} == {self._fold(name): other[name] for name in other}

    def copy(self) -> Self:
        return type(self)(self)


def header_text(value: str | bytes) -> str:
    return value.decode("latin-1") if isinstance(value, bytes) else value


def is_sendable(text: str) -> bool:
    return "\r" not in text and "\n" not in text and "\0" not in text


def media_type(content_type: str | None) -> tuple[str, str | None]:
    """The type and the charset."""
    kind, *parameters = (content_type or "").split(";")
    found = {name.strip().lower(): value.strip("\"' ") for name, _, value in (each.partition("=") for each in parameters)}
    return kind.strip().lower(), found.get("charset") or None


def basic_authorization(user: str | bytes, password: str | bytes, encoding: str) -> str:
    from binascii import b2a_base64

    parts = [part if isinstance(part, bytes) else str(part).encode(encoding) for part in (user, password)]
    return "Basic " + b2a_base64(b":".join(parts), newline=False).decode()


def parse_links(header: str | None) -> dict[str, dict[str, str]]:
    """A Link header, by each link's relation."""
    links = {}
    for entry in (header or "").split("<")[1:]:
        url, _, rest = entry.partition(">")
        parameters = (each.partition("=") for each in rest.rstrip(", ").split(";") if "=" in each)
        link = {"url": url, **{name.strip(): value.strip("\"' ") for name, _, value in parameters}}
        links[link.get("rel") or url] = link
    return links
