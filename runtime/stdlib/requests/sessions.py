"""Sessions: defaults and cookies that last between requests."""

import time

from _http import transport
from _http.bodies import body_bytes
from _http.headers import Pairs, pairs_of
from _http.options import refuse, tls_options, variable
from _http.redirects import BadScheme, Journey, TooMany
from _http.urls import origin

from . import exceptions
from .cookies import RequestsCookieJar
from .models import PreparedRequest, Request, Response
from .structures import CaseInsensitiveDict

type Timeout = float | tuple[float | None, float | None] | None


def _timeouts(timeout: Timeout) -> tuple[float | None, float | None]:
    pair = timeout if isinstance(timeout, tuple) else (timeout, timeout)
    if len(pair) != 2 or not all(each is None or (type(each) in (int, float) and each > 0) for each in pair):
        raise ValueError(f"Invalid timeout {timeout!r}: give None, a positive number, or a (connect, read) pair of them")
    return pair


def _translate(failure: transport.Failure, request: PreparedRequest, read_timeout: float | None) -> Exception:
    scheme, host, port = origin(request.url)
    kind, detail = exceptions.ConnectionError, str(failure)
    if failure.kind == "timeout" and failure.phase == "connect":
        kind, detail = exceptions.ConnectTimeout, f"Connection to {host} timed out."
    elif failure.kind == "timeout":
        kind, detail = exceptions.ReadTimeout, f"Read timed out. (read timeout={read_timeout})"
    elif failure.kind == "tls":
        kind = exceptions.SSLError
    return kind(f"{scheme.upper()}ConnectionPool(host={host!r}, port={port}): {detail}", request=request)


class Session:
    def __init__(self) -> None:
        self.headers = CaseInsensitiveDict(
            {
                "User-Agent": "python-requests/2.28.1",
                "Accept-Encoding": "gzip, deflate",
                "Accept": "*/*",
                "Connection": "keep-alive",
            }
        )
        self.cookies = RequestsCookieJar()
        self.params: dict[str, object] = {}
        self.proxies: dict[str, str] = {}
        self.hooks: dict[str, object] = {"response": []}
        self.auth = self.cert = None
        self.verify = self.trust_env = True
        self.stream = False
        self.max_redirects = 30

    def prepare_request(self, request: Request) -> PreparedRequest:
        headers = CaseInsensitiveDict(self.headers)
        headers.update(request.headers)
        cookies = RequestsCookieJar(self.cookies)
        cookies.update(request.cookies)
        params = request.params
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
        auth: object = None,
        timeout: Timeout = None,
        allow_redirects: bool = True,
        proxies: dict[str, str] | None = None,
        hooks: dict[str, object] | None = None,
        stream: bool | None = None,
        verify: bool | str | None = None,
        cert: str | tuple[str, str] | None = None,
        json: object = None,
    ) -> Response:
        prepared = self.prepare_request(Request(method, url, headers, files, data, params, auth, cookies, hooks, json))
        options = {"proxies": proxies, "stream": stream, "verify": verify, "cert": cert}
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
        refuse("requests", proxies=any({**self.proxies, **(proxies or {})}.values()))
        verify = self.verify if verify is None else verify
        if verify is True and self.trust_env and request.url.startswith("https"):
            verify = variable("REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE") or True
        settings = transport.Settings(None, *_timeouts(timeout), tls_options("requests", verify, cert or self.cert))
        journey = Journey(settings, RequestsCookieJar(request._cookies), self.cookies, self.trust_env)
        body = None if request.body is None else body_bytes(request.body)
        message = transport.Request(request.method, request.url, request.headers, body)
        started = time.monotonic()
        try:
            replies = transport.run_blocking(journey.follow(message, self.max_redirects if allow_redirects else None))
        except transport.Failure as failure:
            raise _translate(failure, request, settings.read_timeout) from None
        except BadScheme as error:
            raise exceptions.InvalidSchema(f"No connection adapters were found for {error.args[0]!r}") from None
        except TooMany as error:
            last = Response._of(error.replies[-1])
            raise exceptions.TooManyRedirects(f"Exceeded {self.max_redirects} redirects.", response=last) from None
        responses = [Response._of(reply) for reply in replies]
        responses[0].request.body = request.body
        responses[-1]._seconds = time.monotonic() - started
        hooks = request.hooks.get("response", [])
        for hook in [hooks] if callable(hooks) else hooks:
            for position, response in enumerate(responses):
                if (replacement := hook(response, timeout=timeout, verify=verify, stream=stream)) is not None:
                    responses[position] = replacement
        *history, response = responses
        response.history = history
        if not (self.stream if stream is None else stream):
            response.content
        return response

    def get(self, url: str, **options: object) -> Response:
        return self.request("GET", url, **options)

    def options(self, url: str, **options: object) -> Response:
        return self.request("OPTIONS", url, **options)

    def head(self, url: str, **options: object) -> Response:
        return self.request("HEAD", url, **{"allow_redirects": False, **options})

    def post(self, url: str, data: object = None, json: object = None, **options: object) -> Response:
        return self.request("POST", url, data=data, json=json, **options)

    def put(self, url: str, data: object = None, **options: object) -> Response:
        return self.request("PUT", url, data=data, **options)

    def patch(self, url: str, data: object = None, **options: object) -> Response:
        return self.request("PATCH", url, data=data, **options)

    def delete(self, url: str, **options: object) -> Response:
        return self.request("DELETE", url, **options)

    def mount(self, prefix: str, adapter: object) -> None:
        raise NotImplementedError("py2js does not support the transport adapters of requests")

    def close(self) -> None:
        """Connections belong to the transport, which closes the idle ones."""

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


session = Session
