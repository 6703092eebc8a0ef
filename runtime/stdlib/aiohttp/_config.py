"""Time-outs, connection limits, authentication and cookie jars."""

import asyncio
from collections import namedtuple
from collections.abc import Iterator
from urllib.parse import urlsplit

from _http.cookies import Cookie, Jar
from _http.headers import Pairs, basic_authorization, pairs_of
from _http.options import refuse_unknown
from _http.transport import Reply
from _http.urls import is_address, origin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from http.cookies import Morsel, SimpleCookie

ClientTimeout = namedtuple("ClientTimeout", "total connect sock_read sock_connect", defaults=[None] * 4, module="aiohttp")

_CONNECTOR_OPTIONS = "fingerprint use_dns_cache family ssl_context local_addr resolver enable_cleanup_closed loop"


class BasicAuth(namedtuple("BasicAuth", "login password encoding", defaults=["", "latin1"])):
    @classmethod
    def decode(cls, auth_header: str, encoding: str = "latin1") -> BasicAuth:
        from binascii import a2b_base64

        scheme, _, credentials = auth_header.partition(" ")
        if scheme.lower() != "basic":
            raise ValueError(f"Unknown authorization method {scheme}")
        login, password = a2b_base64(credentials, strict_mode=True).decode(encoding).split(":", 1)
        return cls(login, password, encoding)

    def encode(self) -> str:
        if ":" in self.login:
            raise ValueError('A ":" is not allowed in login (RFC 1945#section-11.1)')
        return basic_authorization(*self)


class TCPConnector:
    """Bounds the requests in flight. A limit of 0 is none. No address is cached, so none outlives `ttl_dns_cache`."""

    def __init__(
        self,
        *,
        ssl: bool | None = None,
        verify_ssl: bool = True,
        limit: int = 100,
        limit_per_host: int = 0,
        force_close: bool = False,
        keepalive_timeout: float = 15.0,
        ttl_dns_cache: float | None = 10,
        **others: object,
    ) -> None:
        refuse_unknown("aiohttp", "TCPConnector.__init__", others, _CONNECTOR_OPTIONS)
        self.limit, self.limit_per_host, self.force_close = limit, limit_per_host, force_close
        self.closed = False
        self._keepalive_timeout = keepalive_timeout
        self._verify = verify_ssl if ssl is None else ssl
        self._slots: dict[object, asyncio.Semaphore] = {}

    async def _take_slots(self, url: str, taken: list[asyncio.Semaphore]) -> None:
        for key, limit in (origin(url), self.limit_per_host), (None, self.limit):
            if limit:
                slots = self._slots[key] = self._slots.get(key) or asyncio.Semaphore(limit)
                await slots.acquire()
                taken.append(slots)

    async def close(self) -> None:
        self.closed = True

    async def __aenter__(self) -> TCPConnector:
        return self

    async def __aexit__(self, *details: object) -> None:
        await self.close()


def simple_cookie(cookies: list[Cookie]) -> SimpleCookie:
    from http.cookies import SimpleCookie

    result = SimpleCookie()
    for cookie in cookies:
        result[cookie.name] = result.value_decode(cookie.value)[0]
        result[cookie.name].update({"domain": cookie.domain.lstrip("."), "path": cookie.path})
    return result


class CookieJar(Jar):
    """It iterates over morsels, and takes cookies from a numeric address only if it is `unsafe`."""

    def __init__(self, *, unsafe: bool = False) -> None:
        super().__init__()
        self._unsafe = unsafe

    def take_from(self, reply: Reply) -> None:
        if self._unsafe or not is_address(urlsplit(reply.url).hostname or ""):
            super().take_from(reply)

    def update_cookies(self, cookies: Pairs, response_url: object = "") -> None:
        for name, value in pairs_of(cookies):
            self.set(name, getattr(value, "value", value), urlsplit(str(response_url)).hostname or "")

    def filter_cookies(self, request_url: object = "") -> SimpleCookie:
        return simple_cookie(self.cookies_for(str(request_url)))

    def copy(self) -> CookieJar:
        twin = type(self)(unsafe=self._unsafe)
        twin.update(self)
        return twin

    def __iter__(self) -> Iterator[Morsel[str]]:  # pyright: ignore[reportIncompatibleMethodOverride]
        return (simple_cookie([cookie])[cookie.name] for cookie in self._matching())


class DummyCookieJar(CookieJar):
    def take_from(self, reply: Reply) -> None:
        """It keeps none."""
