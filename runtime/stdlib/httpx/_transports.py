"""Transports: each sends one request, with no cookies or redirects."""

import time
from collections.abc import Callable

from _http import transport
from _http.options import refuse, refuse_unknown, tls_options

from ._config import Limits
from ._exceptions import _translate
from ._models import Request
from ._response import Response

TYPE_CHECKING = False
if TYPE_CHECKING:
    from asyncio import AbstractEventLoop

DEFAULT_LIMITS = Limits(max_connections=100)


def settings_for(
    timeouts: dict[str, float | None], tls: transport.Tls, limits: Limits, loop: AbstractEventLoop | None
) -> transport.Settings:
    settings = transport.Settings(loop, timeouts.get("connect"), timeouts.get("read"), tls)
    settings.write_timeout = timeouts.get("write")
    settings.idle_timeout = float("inf") if limits.keepalive_expiry is None else limits.keepalive_expiry
    return settings


class BaseTransport:
    def handle_request(self, request: Request) -> Response:
        raise NotImplementedError("The 'handle_request' method must be implemented.")

    def close(self) -> None:
        """For a subclass that holds something."""


class AsyncBaseTransport:
    async def handle_async_request(self, request: Request) -> Response:
        raise NotImplementedError("The 'handle_async_request' method must be implemented.")

    async def aclose(self) -> None:
        """For a subclass that holds something."""


class MockTransport(BaseTransport, AsyncBaseTransport):
    def __init__(self, handler: Callable) -> None:
        self.handler = handler

    def handle_request(self, request: Request) -> Response:
        return self.handler(request)

    async def handle_async_request(self, request: Request) -> Response:
        outcome = self.handler(request)
        return outcome if isinstance(outcome, Response) else await outcome


class _Network:
    def __init__(
        self,
        verify: bool | str = True,
        cert: str | tuple[str, str] | None = None,
        *,
        http1: bool = True,
        limits: Limits = DEFAULT_LIMITS,
        trust_env: bool = True,
        retries: int = 0,
        **others: object,
    ) -> None:
        refuse_unknown("httpx", f"{type(self).__name__}.__init__", others, "http2 proxy uds local_address socket_options")
        refuse("httpx", http1=not http1)
        self._tls, self._limits, self._retries = tls_options("httpx", verify, cert), limits, retries

    async def _send(self, request: Request, loop: AbstractEventLoop | None, sleep: Callable) -> Response:
        """Only a failure to connect is retried: at once, and then after half a second and twice as long each time."""
        settings = settings_for(request.extensions.get("timeout", {}), self._tls, self._limits, loop)
        message = transport.Request(request.method, str(request.url), request.headers, await request.aread() or None)
        attempt = 0
        while True:
            try:
                reply = await transport.exchange(message, settings)
                return Response(reply.status, headers=reply.headers, request=request)._attach(reply)
            except transport.Failure as failure:
                if failure.phase != "connect" or attempt >= self._retries:
                    raise _translate(failure, request) from None
            await sleep(attempt and 2**attempt / 4)
            attempt += 1


async def _sleep_blocking(seconds: float) -> None:
    time.sleep(seconds)


class HTTPTransport(_Network, BaseTransport):
    def handle_request(self, request: Request) -> Response:
        return transport.run_blocking(self._send(request, None, _sleep_blocking))


class AsyncHTTPTransport(_Network, AsyncBaseTransport):
    async def handle_async_request(self, request: Request) -> Response:
        import asyncio

        return await self._send(request, asyncio.get_running_loop(), asyncio.sleep)
