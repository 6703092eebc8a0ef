"""A request with its cookies, through its redirects."""

from collections.abc import Awaitable, Callable
from urllib.parse import urljoin, urlsplit

from _fetch import IN_BROWSER
from _http.cookies import Jar
from _http.headers import HeaderList, basic_authorization
from _http.options import check_no_proxy
from _http.transport import Reply, Request, Settings, exchange
from _http.urls import DEFAULT_PORTS, origin, requote, split_credentials

REDIRECTS = (301, 302, 303, 307, 308)
# What the libraries send by default, and a browser decides for itself.
_BROWSER_DEFAULTS = ("Accept-Encoding", "Connection", "Content-Length", "Host", "User-Agent")


class TooMany(Exception):
    def __init__(self, replies: list[Reply]) -> None:
        self.replies = replies


class BadScheme(Exception):
    """Its argument is a URL that is not HTTP's."""


def target_of(reply: Reply) -> str | None:
    location = reply.header("location")
    if reply.status not in REDIRECTS or location is None:
        return None
    return requote(urljoin(reply.url, location.encode("latin-1").decode(errors="replace")))


def _redirected(request: Request, status: int, url: str, keeps_found_method: bool) -> Request:
    method, headers, body = request.method, HeaderList(request.headers), request.body
    if status in (301, 302, 303):
        only_post = status == 301 or (status == 302 and keeps_found_method)
        if method == "POST" or (method != "HEAD" and not only_post):
            method, body = "GET", None
            headers.discard("Content-Length", "Content-Type", "Transfer-Encoding")
    before, after = origin(request.url), origin(url)
    if before != after:
        headers.discard("Host", "Cookie")
        if (before, after) != (("http", before[1], 80), ("https", before[1], 443)):
            headers.discard("Authorization")
    return Request(method, url, headers, body)


def next_request(reply: Reply) -> Request | None:
    """What following this reply would send, if it redirects."""
    target = target_of(reply)
    return None if target is None else _redirected(reply.request, reply.status, target, False)


def _as_sent(request: Request, jar: Jar) -> Request:
    url, credentials = split_credentials(request.url)
    headers = HeaderList(request.headers)
    if credentials:
        headers.add_default("Authorization", basic_authorization(*credentials, "utf-8"))
    headers.add_default("Cookie", jar.header_for(url))
    # The body is whole, so it goes with its length.
    headers.discard("Transfer-Encoding")
    if IN_BROWSER:
        if "Cookie" in headers:
            raise NotImplementedError("a browser keeps cookies itself: a request cannot set them there")
        headers.discard(*_BROWSER_DEFAULTS)
    return Request(request.method, url, headers, request.body)


class Journey:
    """Sends requests with the cookies of `jar`, and stores those that come back there and in `keeper`."""

    def __init__(self, settings: Settings, jar: Jar, keeper: Jar, trusts_environment: bool) -> None:
        self.settings = settings
        self.jar = jar
        self.keeper = keeper
        self.trusts_environment = trusts_environment
        self.keeps_found_method = False
        # A library may send through an object of its user's instead.
        self.exchange: Callable[[Request, Settings], Awaitable[Reply]] = exchange

    async def step(self, request: Request) -> Reply:
        if urlsplit(request.url).scheme not in DEFAULT_PORTS:
            raise BadScheme(request.url)
        if self.trusts_environment:
            check_no_proxy(request.url)
        reply = await self.exchange(_as_sent(request, self.jar), self.settings)
        self.jar.take_from(reply)
        self.keeper.take_from(reply)
        return reply

    async def follow(self, request: Request, most: int | None) -> list[Reply]:
        """Every reply, the last with its body unread. With `most` as None, a redirect is the last."""
        self.settings.follows = most is not None
        replies = []
        while True:
            replies.append(reply := await self.step(request))
            if most is None or (target := target_of(reply)) is None:
                return replies
            reply.content = await reply.read_all()
            if len(replies) > most:
                raise TooMany(replies)
            request = _redirected(request, reply.status, target, self.keeps_found_method)
