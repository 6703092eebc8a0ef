"""What the synchronous and the asynchronous client share."""

import time
from collections.abc import Callable

from _http import transport as _transport
from _http.headers import Pairs, is_sendable
from _http.options import refuse, refuse_unknown, tls_options, variable
from _http.redirects import BadScheme, Journey, TooMany, next_request

from ._config import UNSET, Limits, Timeout, auth_flow
from ._exceptions import LocalProtocolError, TooManyRedirects, UnsupportedProtocol, _translate
from ._models import Cookies, Headers, Request
from ._response import Response
from ._transports import DEFAULT_LIMITS, AsyncBaseTransport, BaseTransport, settings_for
from ._urls import URL, QueryParams

TYPE_CHECKING = False
if TYPE_CHECKING:
    from asyncio import AbstractEventLoop
    from typing import Any, Protocol, TypeVar

    Kept = TypeVar("Kept", covariant=True)

    class Converted(Protocol[Kept]):
        """A property that converts whatever it is set to."""

        def __get__(self, instance: Any, owner: type | None = None, /) -> Kept: ...
        def __set__(self, instance: Any, value: Any, /) -> None: ...


_DEFAULT_HEADERS = {
    "Accept": "*/*",
    "Accept-Encoding": "gzip, deflate",
    "Connection": "keep-alive",
    "User-Agent": "python-httpx/0.23.3",
}


def _converted(name: str, convert: Callable[[Any], Kept]) -> Converted[Kept]:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, convert(value)))


def _with_defaults(headers: Pairs) -> Headers:
    merged = Headers(_DEFAULT_HEADERS)
    merged.update(headers)
    return merged


class BaseClient:
    headers: Converted[Headers] = _converted("_headers", _with_defaults)
    cookies: Converted[Cookies] = _converted("_cookies", Cookies)
    params: Converted[QueryParams] = _converted("_params", QueryParams)
    timeout: Converted[Timeout] = _converted("_timeout", Timeout)
    base_url: Converted[URL] = _converted("_base_url", lambda url: URL(url and str(url).removesuffix("/") + "/"))

    def __init__(
        self,
        *,
        auth: object = None,
        params: Pairs | str = None,
        headers: Pairs = None,
        cookies: Pairs = None,
        verify: bool | str = True,
        cert: str | tuple[str, str] | None = None,
        timeout: Timeout | float | None = 5.0,
        follow_redirects: bool = False,
        limits: Limits = DEFAULT_LIMITS,
        transport: BaseTransport | AsyncBaseTransport | None = None,
        max_redirects: int = 20,
        event_hooks: dict[str, list[Callable]] | None = None,
        base_url: URL | str = "",
        trust_env: bool = True,
        default_encoding: str | Callable[[bytes], str] = "utf-8",
        http1: bool = True,
        **others: object,
    ) -> None:
        refuse_unknown("httpx", f"{type(self).__name__}.__init__", others, "http2 proxy proxies mounts app")
        refuse("httpx", http1=not http1)
        self.auth, self.params, self.headers, self.cookies = auth, params, headers, cookies
        self.timeout, self.base_url, self.trust_env = timeout, base_url, trust_env
        self.follow_redirects, self.max_redirects = follow_redirects, max_redirects
        self.event_hooks = {event: list((event_hooks or {}).get(event, ())) for event in ("request", "response")}
        self.is_closed = False
        if verify is True and trust_env:
            verify = variable("SSL_CERT_FILE") or True
        self._in_flight = 0
        self._tls = tls_options("httpx", verify, cert)
        self._limits: Limits = getattr(transport, "_limits", limits)
        # Each client declares the kind that it takes.
        self._transport: Any = transport
        self._default_encoding = default_encoding

    def build_request(
        self,
        method: str,
        url: URL | str,
        *,
        params: Pairs | str = None,
        headers: Pairs = None,
        cookies: Pairs = None,
        timeout: Timeout | float | None = UNSET,
        extensions: dict[str, Any] | None = None,
        **body: Any,
    ) -> Request:
        refuse("httpx", extensions=extensions)
        url = URL(url)
        if url.is_relative_url and str(self.base_url):
            url = URL(str(self.base_url) + url.raw_path.decode().lstrip("/"))
        all_headers, all_cookies = self.headers.copy(), self.cookies.copy()
        all_headers.update(headers)
        all_cookies.update(cookies)
        extensions = {"timeout": (self.timeout if timeout is UNSET else Timeout(timeout)).as_dict()}
        params = self.params.merge(params)
        return Request(method, url, params=params, headers=all_headers, cookies=all_cookies, extensions=extensions, **body)

    def _timeouts_of(self, request: Request) -> dict[str, float | None]:
        return request.extensions.get("timeout") or self.timeout.as_dict()

    def _response(self, reply: _transport.Reply, request: Request | None) -> Response:
        sent = reply.request
        request = request or Request(sent.method, reply.url, headers=sent.headers, content=sent.body)
        response = Response(reply.status, headers=reply.headers, request=request)._attach(reply)
        response.default_encoding = self._default_encoding
        return response

    async def _announce(self, event: str, subject: object, loop: AbstractEventLoop | None) -> None:
        for hook in self.event_hooks.get(event, ()):
            outcome = hook(subject)
            if loop is not None:
                await outcome

    async def _through_transport(
        self, message: _transport.Request, timeouts: dict[str, float | None], loop: AbstractEventLoop | None
    ) -> _transport.Reply:
        details = {"headers": message.headers, "content": message.body, "extensions": {"timeout": timeouts}}
        request = Request(message.method, message.url, **details)
        if loop is None:
            response = self._transport.handle_request(request)
        else:
            response = await self._transport.handle_async_request(request)
        if (reply := response._reply) is not None:
            reply.content = response._content
            return reply
        return _transport.finished_reply(message, response.status_code, response.reason_phrase, response.headers, response.content)

    async def _follow(self, request: Request, follows: bool, loop: AbstractEventLoop | None) -> Response:
        await self._announce("request", request, loop)
        for name, value in request.headers.pairs:
            if not is_sendable(name + value):
                raise LocalProtocolError(f"Illegal header value {value.encode()!r}", request=request)
        timeouts, most_kept = self._timeouts_of(request), self._limits.max_keepalive_connections
        settings = settings_for(timeouts, self._tls, self._limits, loop)
        # A transport that is given goes around the environment's proxies.
        journey = Journey(settings, request._cookies.copy(), self.cookies, self.trust_env and self._transport is None)
        if self._transport is not None:
            journey.exchange = lambda message, _: self._through_transport(message, timeouts, loop)
        message = _transport.Request(request.method, str(request.url), request.headers.copy(), await request.aread() or None)
        if most_kept is not None and self._in_flight >= most_kept:
            message.headers["Connection"] = "close"
        self._in_flight += 1
        started = time.monotonic()
        try:
            replies = await journey.follow(message, self.max_redirects if follows else None)
        except _transport.Failure as failure:
            raise _translate(failure, request) from None
        except TooMany:
            raise TooManyRedirects("Exceeded maximum allowed redirects.", request=request) from None
        except BadScheme as error:
            scheme = URL(error.args[0]).scheme
            fault = f"has an unsupported protocol '{scheme}://'" if scheme else "is missing an 'http://' or 'https://' protocol"
            raise UnsupportedProtocol(f"Request URL {fault}.", request=request) from None
        finally:
            self._in_flight -= 1
        is_own = [reply is replies[0] and reply.url == reply.request.url for reply in replies]
        *history, response = [self._response(reply, request if own else None) for reply, own in zip(replies, is_own)]
        response.history, response._seconds = history, time.monotonic() - started
        if (following := next_request(replies[-1])) is not None:
            response.next_request = Request(following.method, following.url, headers=following.headers, content=following.body)
        try:
            for each in (*history, response):
                if each.request is not request:
                    await self._announce("request", each.request, loop)
                await self._announce("response", each, loop)
        except BaseException:
            response.close()
            raise
        return response

    async def _send(self, request: Request, auth: object, follow_redirects: bool, loop: AbstractEventLoop | None) -> Response:
        if self.is_closed:
            raise RuntimeError("Cannot send a request, as the client has been closed.")
        auth = self.auth if auth is UNSET else auth
        flow = auth_flow(auth, request)
        request = next(flow)
        while True:
            response = await self._follow(request, self.follow_redirects if follow_redirects is UNSET else follow_redirects, loop)
            try:
                if getattr(auth, "requires_response_body", False):
                    await response.aread()
                request = flow.send(response)
            except StopIteration:
                return response
            except BaseException:
                response.close()
                raise
            await response.aread()
