"""Sessions: defaults and cookies that last between requests."""

import time

from _http import transport
from _http.bodies import body_bytes
from _http.headers import HeaderList, Pairs, pairs_of
from _http.options import variable
from _http.redirects import BadScheme, Journey, TooMany, next_request

from . import exceptions
from .adapters import BaseAdapter, HTTPAdapter, Timeout
from .cookies import RequestsCookieJar
from .models import PreparedRequest, Request, Response
from .structures import CaseInsensitiveDict
from .utils import default_headers

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ._preparing import Auth

    type Hook = Callable[..., Response | None]


class Session:
    def __init__(self) -> None:
        self.headers = default_headers()
        self.adapters: dict[str, BaseAdapter] = {"https://": HTTPAdapter(), "http://": HTTPAdapter()}
        self.cookies = RequestsCookieJar()
        self.params: dict[str, object] = {}
        self.proxies: dict[str, str] = {}
        self.hooks: dict[str, Any] = {"response": []}
        self.auth: Auth = None
        self.cert: str | tuple[str, str] | None = None
        self.verify = self.trust_env = True
        self.stream = False
        self.max_redirects = 30

    def prepare_request(self, request: Request) -> PreparedRequest:
        headers = CaseInsensitiveDict(self.headers)
        headers.update(request.headers)
        cookies = RequestsCookieJar(self.cookies)
        cookies.update(request.cookies)
        params: Any = request.params
        if hasattr(params, "items"):
            params = {**self.params, **params}
        kept = [pair for pair in pairs_of(headers) if pair[1] is not None]
        auth, hooks = request.auth or self.auth, request.hooks or self.hooks
        merged = Request(request.method, request.url, kept, request.files, request.data, params, auth, cookies, hooks)
        merged.json = request.json
        return merged.prepare()

    def request(
        self,
        method: str,
        url: str,
        params: Pairs | str = None,
        data: object = None,
        headers: Pairs = None,
        cookies: Pairs = None,
        files: Pairs = None,
        auth: Auth = None,
        timeout: Timeout = None,
        allow_redirects: bool = True,
        proxies: dict[str, str] | None = None,
        hooks: dict[str, Any] | None = None,
        stream: bool | None = None,
        verify: bool | str | None = None,
        cert: str | tuple[str, str] | None = None,
        json: object = None,
    ) -> Response:
        prepared = self.prepare_request(Request(method, url, headers, files, data, params, auth, cookies, hooks, json))
        options: dict[str, Any] = {"proxies": proxies, "stream": stream, "verify": verify, "cert": cert}
        return self.send(prepared, timeout=timeout, allow_redirects=allow_redirects, **options)

    def send(
        self,
        request: PreparedRequest,
        *,
        timeout: Timeout = None,
        allow_redirects: bool = True,
        proxies: dict[str, str] | None = None,
        stream: bool | None = None,
        verify: bool | str | None = None,
        cert: str | tuple[str, str] | None = None,
    ) -> Response:
        if not isinstance(request, PreparedRequest):
            raise ValueError("You can only send PreparedRequests.")
        verify = self.verify if verify is None else verify
        if verify is True and self.trust_env and request.url.startswith("https"):
            verify = variable("REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE") or True
        stream, proxies = self.stream if stream is None else stream, {**self.proxies, **(proxies or {})}
        options = {"stream": stream, "timeout": timeout, "verify": verify, "cert": cert or self.cert, "proxies": proxies}
        settings = transport.Settings(None, None, None, transport.VERIFIED)
        journey = Journey(settings, RequestsCookieJar(request._cookies), self.cookies, self.trust_env)
        journey.exchange = lambda message, _: self._through_adapter(message, options)
        body = None if request.body is None else body_bytes(request.body)
        message = transport.Request(request.method, request.url, request.headers, body)
        started = time.monotonic()
        try:
            replies = transport.run_blocking(journey.follow(message, self.max_redirects if allow_redirects else None))
        except transport.Failure as failure:
            raise exceptions.ChunkedEncodingError(f"Connection broken: {failure}", request=request) from None
        except BadScheme as error:
            raise exceptions.InvalidSchema(f"No connection adapters were found for {error.args[0]!r}") from None
        except TooMany as error:
            last = Response._of(error.replies[-1])
            raise exceptions.TooManyRedirects(f"Exceeded {self.max_redirects} redirects.", response=last) from None
        responses = [Response._of(reply) for reply in replies]
        responses[0].request.body = request.body
        responses[-1]._seconds = time.monotonic() - started
        if (following := next_request(replies[-1])) is not None:
            responses[-1].next = PreparedRequest._of(following)
        hooks: Hook | list[Hook] = request.hooks.get("response", [])
        for hook in [hooks] if callable(hooks) else hooks:
            for position, response in enumerate(responses):
                if (replacement := hook(response, **options)) is not None:
                    responses[position] = replacement
        *history, response = responses
        response.history = history
        if not stream:
            _ = response.content
        return response

    def get(self, url: str, **options: Any) -> Response:
        return self.request("GET", url, **options)

    def options(self, url: str, **options: Any) -> Response:
        return self.request("OPTIONS", url, **options)

    def head(self, url: str, **options: Any) -> Response:
        return self.request("HEAD", url, **{"allow_redirects": False, **options})

    def post(self, url: str, data: object = None, json: object = None, **options: Any) -> Response:
        return self.request("POST", url, data=data, json=json, **options)

    def put(self, url: str, data: object = None, **options: Any) -> Response:
        return self.request("PUT", url, data=data, **options)

    def patch(self, url: str, data: object = None, **options: Any) -> Response:
        return self.request("PATCH", url, data=data, **options)

    def delete(self, url: str, **options: Any) -> Response:
        return self.request("DELETE", url, **options)

    async def _through_adapter(self, message: transport.Request, options: dict[str, Any]) -> transport.Reply:
        response = self.get_adapter(message.url).send(PreparedRequest._of(message), **options)
        if (reply := response._reply) is not None:
            reply.content = response._content
            return reply
        content = response.raw.read() if response._content is None and response.raw else response._content
        headers = HeaderList(response.headers)
        return transport.finished_reply(message, response.status_code, response.reason, headers, content or b"")

    def mount(self, prefix: str, adapter: BaseAdapter) -> None:
        self.adapters[prefix] = adapter

    def get_adapter(self, url: str) -> BaseAdapter:
        matching = [prefix for prefix in self.adapters if url.lower().startswith(prefix.lower())]
        if not matching:
            raise exceptions.InvalidSchema(f"No connection adapters were found for {url!r}")
        return self.adapters[max(matching, key=len)]

    def close(self) -> None:
        for adapter in self.adapters.values():
            adapter.close()

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


session = Session
