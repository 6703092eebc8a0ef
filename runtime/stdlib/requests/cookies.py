"""The cookie jar. It is a mapping, but iterates over its cookies."""

from collections.abc import Iterator

from _http.cookies import Cookie, Jar


class CookieConflictError(RuntimeError):
    """Several cookies have that name."""


class RequestsCookieJar(Jar):
    _conflict = CookieConflictError

    def __iter__(self) -> Iterator[Cookie]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return iter(self._matching())

    def keys(self) -> list[str]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return [cookie.name for cookie in self]

    def values(self) -> list[str]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return [cookie.value for cookie in self]

    def items(self) -> list[tuple[str, str]]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return [(cookie.name, cookie.value) for cookie in self]

    def get_dict(self, domain: str | None = None, path: str | None = None) -> dict[str, str]:
        return {cookie.name: cookie.value for cookie in self._matching(None, domain, path)}

    def __repr__(self) -> str:
        return f"<RequestsCookieJar{self._matching()}>"
