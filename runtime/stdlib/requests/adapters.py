"""Adapters: each sends one request, with no cookies or redirects, and again if it is told to retry."""

import time

from _http import transport
from _http.bodies import body_bytes
from _http.options import refuse, tls_options
from _http.urls import origin
from urllib3.exceptions import MaxRetryError, ResponseError
from urllib3.util.retry import Retry

from . import exceptions
from .models import PreparedRequest, Response

type Timeout = float | tuple[float | None, float | None] | None


def _timeouts(timeout: Timeout) -> tuple[float | None, float | None]:
    pair = timeout if isinstance(timeout, tuple) else (timeout, timeout)
    if len(pair) != 2 or not all(each is None or (type(each) in (int, float) and each > 0) for each in pair):
        raise ValueError(f"Invalid timeout {timeout!r}: give None, a positive number, or a (connect, read) pair of them")
    return pair


def _pool_name(url: str) -> str:
    scheme, host, port = origin(url)
    return f"{scheme.upper()}ConnectionPool(host={host!r}, port={port})"


def _translate(failure: transport.Failure, request: PreparedRequest, read_timeout: float | None) -> Exception:
    kind, detail = exceptions.ConnectionError, str(failure)
    if failure.kind == "timeout" and failure.phase == "connect":
        kind, detail = exceptions.ConnectTimeout, f"Connection to {origin(request.url)[1]} timed out."
    elif failure.kind == "timeout":
        kind, detail = exceptions.ReadTimeout, f"Read timed out. (read timeout={read_timeout})"
    elif failure.kind == "tls":
        kind = exceptions.SSLError
    return kind(f"{_pool_name(request.url)}: {detail}", request=request)


def _seconds_until(when: str) -> float:
    """`Retry-After` holds a count of seconds, or a date."""
    if when.strip().isdigit():
        return int(when)
    try:
        day, month, year, clock = when.split()[1:5]
        number = "JanFebMarAprMayJunJulAugSepOctNovDec".index(month) // 3 + 1
        hour, minute, second = map(int, clock.split(":"))
        local = time.mktime((int(year), number, int(day), hour, minute, second, 0, 0, 0))
    except (ValueError, TypeError):
        raise exceptions.InvalidHeader(f"Invalid Retry-After header: {when}") from None
    return max(0, local - time.timezone - time.time())


class BaseAdapter:
    def send(
        self,
        request: PreparedRequest,
        stream: bool = False,
        timeout: Timeout = None,
        verify: bool | str = True,
        cert: str | tuple[str, str] | None = None,
        proxies: dict[str, str] | None = None,
    ) -> Response:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError


class HTTPAdapter(BaseAdapter):
    """Requests go one at a time, so a pool of any size is never full."""

    def __init_subclass__(cls) -> None:
        hooks = "init_poolmanager proxy_manager_for cert_verify build_response get_connection add_headers request_url"
        for name in hooks.split():
            if name in vars(cls):
                raise NotImplementedError(f"py2js does not support overriding HTTPAdapter.{name}")

    def __init__(
        self, pool_connections: int = 10, pool_maxsize: int = 10, max_retries: Retry | int = 0, pool_block: bool = False
    ) -> None:
        self.max_retries = (
            max_retries if isinstance(max_retries, Retry) else Retry(max_retries or 0, read=None if max_retries else False)
        )

    def send(
        self,
        request: PreparedRequest,
        stream: bool = False,
        timeout: Timeout = None,
        verify: bool | str = True,
        cert: str | tuple[str, str] | None = None,
        proxies: dict[str, str] | None = None,
    ) -> Response:
        refuse("requests", proxies=any((proxies or {}).values()))
        settings = transport.Settings(None, *_timeouts(timeout), tls_options("requests", verify, cert))
        body = None if request.body is None else body_bytes(request.body)
        message = transport.Request(request.method, request.url, request.headers, body)
        retry, causes = self.max_retries, []
        while True:
            asked = None
            try:
                reply = transport.run_blocking(transport.exchange(message, settings))
            except transport.Failure as failure:
                cause = "other" if failure.kind == "tls" else "connect" if failure.phase == "connect" else "read"
                error = _translate(failure, request, settings.read_timeout)
                if cause == "read" and (retry.read is False or retry.total is False or not retry._may_repeat(message.method)):
                    raise error from None
                causes.append(cause)
                if not retry._allows(causes):
                    raise (exceptions.ConnectionError(*error.args, request=request) if cause == "read" else error) from None
            else:
                asked = reply.header("retry-after") if retry.respect_retry_after_header else None
                if not retry.is_retry(message.method, reply.status, bool(asked)):
                    return Response._of(reply)
                causes.append("status")
                if not retry._allows(causes) and not retry.raise_on_status:
                    return Response._of(reply)
                reply.close()
                if not retry._allows(causes):
                    reason = ResponseError(f"too many {reply.status} error responses")
                    raise exceptions.RetryError(MaxRetryError(_pool_name(message.url), request.path_url, reason), request=request)
            time.sleep((asked and _seconds_until(asked)) or retry._pause(len(causes)))

    def close(self) -> None:
        """Connections belong to the transport, which closes the idle ones."""
