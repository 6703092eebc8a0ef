"""A cookie jar, by the rules of RFC 6265. It has no list of public suffixes."""

import time
from collections.abc import Iterator, MutableMapping
from urllib.parse import urlsplit

from _http.headers import Pairs, pairs_of
from _http.transport import Reply
from _http.urls import is_address

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any, Self

_MONTHS: Sequence[str] = "jan feb mar apr may jun jul aug sep oct nov dec".split()


class Cookie:
    """A domain that starts with a dot covers its subdomains, and an empty one covers every host."""

    def __init__(self, name: str, value: str, domain: str = "", path: str = "/") -> None:
        self.name = name
        self.value = value
        self.domain = domain
        self.path = path
        self.secure = False
        self.expires: float | None = None

    def is_expired(self) -> bool:
        return self.expires is not None and self.expires <= time.time()

    def covers(self, host: str) -> bool:
        return self.domain in ("", host) or (self.domain.startswith(".") and f".{host}".endswith(self.domain))

    def __repr__(self) -> str:
        return f"<Cookie {self.name}={self.value} for {self.domain}{self.path}>"


def _parse_date(text: str) -> float | None:
    try:
        day, month, year, clock = text.partition(",")[2].replace("-", " ").split()[:4]
        hour, minute, second = map(int, clock.split(":"))
        number, full_year = _MONTHS.index(month[:3].lower()) + 1, int(year)
        if full_year < 100:
            full_year += 2000 if full_year < 70 else 1900
        # Counting years from March puts the leap day last.
        years, months = divmod(full_year * 12 + number - 3, 12)
        days = years * 365 + years // 4 - years // 100 + years // 400 + (153 * months + 2) // 5 + int(day) - 719469
    except ValueError:
        return None
    return ((days * 24 + hour) * 60 + minute) * 60 + second


def _parse(header: str, host: str, path: str) -> Cookie | None:
    (name, equals, value), *rest = (part.partition("=") for part in header.split(";"))
    attributes = {key.strip().lower(): setting.strip() for key, _, setting in rest}
    cookie = Cookie(name.strip(), value.strip(), host, path.rpartition("/")[0] or "/")
    if (domain := attributes.get("domain", "").lstrip(".").lower()) and not (domain == host and is_address(host)):
        cookie.domain = f".{domain}"
        if is_address(host) or ("." not in domain and domain != host):
            return None
    if attributes.get("path", "").startswith("/"):
        cookie.path = attributes["path"]
    cookie.secure = "secure" in attributes
    if (age := attributes.get("max-age", "")).removeprefix("-").isdecimal():
        cookie.expires = time.time() + int(age)
    elif "expires" in attributes:
        cookie.expires = _parse_date(attributes["expires"])
    return cookie if equals and cookie.name and cookie.covers(host) else None


class Jar(MutableMapping):
    """As a mapping, it is from names to values."""

    _conflict: type[Exception] = RuntimeError

    def __init__(self, cookies: Jar | Pairs = None) -> None:
        self._cookies: dict[tuple[str, str, str], Cookie] = {}
        self.update(cookies)

    def _store(self, cookie: Cookie) -> None:
        self._cookies[cookie.domain, cookie.path, cookie.name] = cookie

    def _matching(self, name: str | None = None, domain: str | None = None, path: str | None = None) -> list[Cookie]:
        return [
            cookie
            for cookie in self._cookies.values()
            if name in (None, cookie.name) and domain in (None, cookie.domain) and path in (None, cookie.path)
            if not cookie.is_expired()
        ]

    def take_from(self, reply: Reply) -> None:
        for name, header in reply.headers:
            if name.lower() == "set-cookie":
                parts = urlsplit(reply.url)
                if parts.hostname and (cookie := _parse(header, parts.hostname, parts.path)):
                    self._store(cookie)

    def cookies_for(self, url: str) -> list[Cookie]:
        if not self._cookies:
            return []
        parts = urlsplit(url)
        path = parts.path or "/"
        found = [
            cookie
            for cookie in self._matching()
            if cookie.covers(parts.hostname or "") and (parts.scheme == "https" or not cookie.secure)
            if path == cookie.path or path.startswith(cookie.path.removesuffix("/") + "/")
        ]
        return sorted(found, key=lambda cookie: -len(cookie.path))

    def header_for(self, url: str) -> str | None:
        return "; ".join(f"{cookie.name}={cookie.value}" for cookie in self.cookies_for(url)) or None

    def update(self, cookies: Jar | Pairs = None) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        if isinstance(cookies, Jar):
            self._cookies.update(cookies._cookies)
        elif hasattr(cookies, "extract_cookies"):
            raise NotImplementedError("py2js does not support an http.cookiejar.CookieJar here: give a dict")
        else:
            for name, value in pairs_of(cookies):
                self.set(name, value)

    def set(self, name: str, value: str | None, domain: str = "", path: str = "/") -> None:
        if value is None:
            self.clear(name=name)
        else:
            self._store(Cookie(name, value, domain, path))

    def get(self, name: str, default: Any = None, domain: str | None = None, path: str | None = None) -> str | Any:
        found = self._matching(name, domain, path)
        if len(found) > 1:
            raise self._conflict(f"Multiple cookies exist with name={name}")
        return found[0].value if found else default

    def clear(self, domain: str | None = None, path: str | None = None, name: str | None = None) -> None:
        for cookie in self._matching(name, domain, path):
            del self._cookies[cookie.domain, cookie.path, cookie.name]

    def copy(self) -> Self:
        return type(self)(self)

    def __getitem__(self, name: str) -> str:
        if (value := self.get(name)) is None:
            raise KeyError(name)
        return value

    def __setitem__(self, name: str, value: str) -> None:
        self.set(name, value)

    def __delitem__(self, name: str) -> None:
        self.clear(name=name)

    def __iter__(self) -> Iterator[str]:
        return iter([cookie.name for cookie in self._matching()])

    def __len__(self) -> int:
        return len(self._matching())
