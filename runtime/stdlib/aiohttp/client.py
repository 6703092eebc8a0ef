"""Sessions."""

import asyncio
import json as _json
from collections.abc import Callable, Coroutine, Generator, Iterable
from urllib.parse import urljoin, urlsplit

from _http.bodies import describe_body
from _http.headers import HeaderList, Pairs, is_sendable
from _http.options import refuse, refuse_unknown, tls_options
from _http.redirects import BadScheme, Journey, TooMany
from _http.transport import Failure, Request, Settings
from _http.urls import add_query, requote

from ._config import BasicAuth, ClientTimeout, CookieJar, TCPConnector
from ._forms import encode_body
from ._response import ClientResponse, describe_request
from ._url import CIMultiDict, query_text
from .client_exceptions import InvalidURL, ServerTimeoutError, TooManyRedirects, _translate

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_UNSET: Any = object()
_DEFAULT_TIMEOUT = ClientTimeout(total=300)
_DEFAULT_HEADERS = {"Accept": "*/*", "Accept-Encoding": "gzip, deflate", "User-Agent": "Python/3.14 aiohttp/3.8.4"}
_SESSION_OPTIONS = """loop request_class response_class ws_response_class version read_timeout conn_timeout
    trace_configs read_bufsize middlewares"""
_REQUEST_OPTIONS = """compress chunked expect100 proxy proxy_auth proxy_headers fingerprint ssl_context
    trace_request_ctx read_bufsize server_hostname middlewares"""


def _full_url(base: str | None, given: object, params: Pairs | str) -> str:
    try:
        url = urljoin(base, str(given)) if base else str(given)
        parts = urlsplit(url)
        _ = parts.port
    except ValueError:
        raise InvalidURL(given) from None
    if not parts.hostname:
        raise InvalidURL(given)
    return requote(add_query(url, query_text(params)))


def _is_short(response: ClientResponse) -> bool:
    length = response.content_length
    return response.method == "HEAD" or response.status in (204, 304) or (length is not None and length <= 65536)


class _RequestContext:
    """A coroutine that is also an async context manager."""

    def __init__(self, sending: Coroutine[object, None, ClientResponse]) -> None:
        self._sending = sending

    def send(self, value: None) -> object:
        return self._sending.send(value)

    def throw(self, *error: Any) -> object:
        return self._sending.throw(*error)

    def close(self) -> None:
        self._sending.close()

    def __await__(self) -> Generator[object, None, ClientResponse]:
        return self._sending.__await__()

    async def __aenter__(self) -> ClientResponse:
        self._response = await self._sending
        return self._response

    async def __aexit__(self, *details: object) -> None:
        self._response.close()


class ClientSession:
    def __init__(
        self,
        base_url: object = None,
        *,
        connector: TCPConnector | None = None,
        cookies: Pairs = None,
        headers: Pairs = None,
        skip_auto_headers: Iterable[str] | None = None,
        auth: BasicAuth | None = None,
        json_serialize: Callable[[object], str] = _json.dumps,
        cookie_jar: CookieJar | None = None,
        connector_owner: bool = True,
        raise_for_status: bool | Callable = False,
        timeout: ClientTimeout = _DEFAULT_TIMEOUT,
        auto_decompress: bool = True,
        trust_env: bool = False,
        requote_redirect_url: bool = True,
        **others: object,
    ) -> None:
        refuse_unknown("aiohttp", "ClientSession.__init__", others, _SESSION_OPTIONS)
        refuse("aiohttp", requote_redirect_url=not requote_redirect_url)
        self.connector, self.connector_owner = connector or TCPConnector(), connector_owner
        self.cookie_jar = CookieJar() if cookie_jar is None else cookie_jar
        self.cookie_jar.update_cookies(cookies)
        self.headers, self.skip_auto_headers = CIMultiDict(headers), frozenset(skip_auto_headers or ())
        self.auth, self.json_serialize, self.raise_for_status = auth, json_serialize, raise_for_status
        self.timeout, self.auto_decompress, self.trust_env = timeout, auto_decompress, trust_env
        self.closed = False
        self._base_url = str(base_url) if base_url else None

    def _merged_headers(self, given: Pairs, auth: BasicAuth | None) -> HeaderList:
        headers = HeaderList(self.headers)
        headers.update(given)
        for name, value in headers.pairs:
            if not isinstance(value, str):
                raise TypeError(f"Cannot serialize non-str key {value!r}")
            if not is_sendable(name + value):
                raise ValueError("Newline or carriage return character detected in HTTP status message or header.")
        if auth is not None:
            if not isinstance(auth, BasicAuth):
                raise TypeError("BasicAuth() tuple is required instead")
            if "Authorization" in headers:
                raise ValueError("Cannot combine AUTHORIZATION header with AUTH argument or credentials encoded in URL")
            headers["Authorization"] = auth.encode()
        if self.connector.force_close:
            headers.add_default("Connection", "close")
        return HeaderList((name, value.encode().decode("latin-1")) for name, value in headers.pairs)

    async def _request(
        self,
        method: str,
        url: object,
        *,
        params: Pairs | str = None,
        data: object = None,
        json: object = None,
        cookies: Pairs = None,
        headers: Pairs = None,
        skip_auto_headers: Iterable[str] | None = None,
        auth: BasicAuth | None = None,
        allow_redirects: bool = True,
        max_redirects: int = 10,
        raise_for_status: bool | Callable | None = None,
        timeout: ClientTimeout | float | None = _UNSET,
        ssl: bool | None = None,
        verify_ssl: bool | None = None,
        **others: object,
    ) -> ClientResponse:
        refuse_unknown("aiohttp", "ClientSession._request", others, _REQUEST_OPTIONS)
        if self.closed:
            raise RuntimeError("Session is closed")
        if data is not None and json is not None:
            raise ValueError("data and json parameters can not be used at the same time")
        body, kind = (None, None) if data is None else await encode_body(data)
        if json is not None:
            body, kind = self.json_serialize(json).encode(), "application/json"
        method, headers = method.upper(), self._merged_headers(headers, auth or self.auth)
        skipped = {name.lower() for name in (*self.skip_auto_headers, *(skip_auto_headers or ()))}
        kind = kind or ("application/octet-stream" if method in ("POST", "PUT", "PATCH") else None)
        for name, value in (*_DEFAULT_HEADERS.items(), ("Content-Type", kind)):
            headers.add_default(name, None if name.lower() in skipped else value)
        describe_body(headers, body, None, method not in ("GET", "HEAD", "OPTIONS", "TRACE"))
        request = Request(method, _full_url(self._base_url, url, params), headers, body)

        timeout = self.timeout if timeout is _UNSET else timeout
        timeout = timeout if isinstance(timeout, ClientTimeout) else ClientTimeout(total=timeout)
        connect = min(filter(None, (timeout.connect, timeout.sock_connect)), default=None)
        verify = next(each for each in (ssl, verify_ssl, self.connector._verify) if each is not None)
        settings = Settings(asyncio.get_running_loop(), connect, timeout.sock_read or None, tls_options("aiohttp", verify))
        settings.decodes, settings.write_timeout = self.auto_decompress, None
        settings.idle_timeout = self.connector._keepalive_timeout
        jar = self.cookie_jar.copy()
        jar.update_cookies(cookies)
        journey = Journey(settings, jar, self.cookie_jar, self.trust_env)
        journey.keeps_found_method = True
        response = await self._travel(journey, request, (max_redirects or 2**31) - 1 if allow_redirects else None, timeout)

        check = self.raise_for_status if raise_for_status is None else raise_for_status
        if callable(check):
            await check(response)
        elif check:
            response.raise_for_status()
        return response

    async def _travel(self, journey: Journey, request: Request, most: int | None, timeout: ClientTimeout) -> ClientResponse:
        deadline = asyncio.get_running_loop().time() + timeout.total if timeout.total else None
        slots = []
        try:
            async with asyncio.timeout_at(deadline):
                try:
                    async with asyncio.timeout(timeout.connect or None):
                        await self.connector._take_slots(request.url, slots)
                except TimeoutError:
                    raise ServerTimeoutError(f"Connection timeout to host {request.url}") from None
                *earlier, last = await journey.follow(request, most)
            response = ClientResponse(last, tuple(ClientResponse(each, (), None) for each in earlier), deadline)
            # A short body has come with its head, and a program need not read it to free the connection.
            if not _is_short(response):
                response._slots, slots = slots, []
            return response
        except Failure as failure:
            raise _translate(failure, describe_request(request)) from None
        except BadScheme as error:
            raise InvalidURL(error.args[0]) from None
        except TooMany as error:
            history = tuple(ClientResponse(each, (), None) for each in error.replies)
            raise TooManyRedirects(describe_request(request), history) from None
        finally:
            while slots:
                slots.pop().release()

    def request(self, method: str, url: object, **options: Any) -> _RequestContext:
        return _RequestContext(self._request(method, url, **options))

    def get(self, url: object, **options: Any) -> _RequestContext:
        return self.request("GET", url, **options)

    def options(self, url: object, **options: Any) -> _RequestContext:
        return self.request("OPTIONS", url, **options)

    def head(self, url: object, **options: Any) -> _RequestContext:
        return self.request("HEAD", url, **{"allow_redirects": False, **options})

    def post(self, url: object, **options: Any) -> _RequestContext:
        return self.request("POST", url, **options)

    def put(self, url: object, **options: Any) -> _RequestContext:
        return self.request("PUT", url, **options)

    def patch(self, url: object, **options: Any) -> _RequestContext:
        return self.request("PATCH", url, **options)

    def delete(self, url: object, **options: Any) -> _RequestContext:
        return self.request("DELETE", url, **options)

    def ws_connect(self, url: object, **options: Any) -> None:
        raise NotImplementedError("py2js does not support aiohttp's WebSockets")

    async def close(self) -> None:
        self.closed = True
        if self.connector_owner:
            await self.connector.close()

    async def __aenter__(self) -> ClientSession:
        return self

    async def __aexit__(self, *details: object) -> None:
        await self.close()


def request(method: str, url: object, *, connector: TCPConnector | None = None, **options: Any) -> _RequestContext:
    return ClientSession(connector=connector).request(method, url, **options)
