"""The synchronous client and the asynchronous one."""

from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager

from _http.transport import run_blocking

from ._base_client import BaseClient
from ._config import UNSET
from ._exceptions import PoolTimeout
from ._models import Request
from ._response import Response
from ._urls import URL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from asyncio import Semaphore
    from typing import Any

    from _typeshed import MaybeNone

    from ._transports import AsyncBaseTransport, BaseTransport


def _sending(options: dict[str, Any]) -> dict[str, Any]:
    """Takes out the options that belong to `send`."""
    return {name: options.pop(name) for name in ("auth", "follow_redirects") if name in options}


class Client(BaseClient):
    _transport: BaseTransport | None

    def send(self, request: Request, *, stream: bool = False, auth: object = UNSET, follow_redirects: bool = UNSET) -> Response:
        response = run_blocking(self._send(request, auth, follow_redirects, None))
        if not stream:
            response.read()
        return response

    def request(self, method: str, url: URL | str, **options: Any) -> Response:
        sending = _sending(options)
        return self.send(self.build_request(method, url, **options), **sending)

    @contextmanager
    def stream(self, method: str, url: URL | str, **options: Any) -> Iterator[Response]:
        sending = _sending(options)
        response = self.send(self.build_request(method, url, **options), stream=True, **sending)
        try:
            yield response
        finally:
            response.close()

    def get(self, url: URL | str, **options: Any) -> Response:
        return self.request("GET", url, **options)

    def options(self, url: URL | str, **options: Any) -> Response:
        return self.request("OPTIONS", url, **options)

    def head(self, url: URL | str, **options: Any) -> Response:
        return self.request("HEAD", url, **options)

    def post(self, url: URL | str, **options: Any) -> Response:
        return self.request("POST", url, **options)

    def put(self, url: URL | str, **options: Any) -> Response:
        return self.request("PUT", url, **options)

    def patch(self, url: URL | str, **options: Any) -> Response:
        return self.request("PATCH", url, **options)

    def delete(self, url: URL | str, **options: Any) -> Response:
        return self.request("DELETE", url, **options)

    def close(self) -> None:
        self.is_closed = True
        if self._transport is not None:
            self._transport.close()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


class AsyncClient(BaseClient):
    _transport: AsyncBaseTransport | None
    # Made by the first request.
    _slots: Semaphore | MaybeNone = None

    async def _take_slot(self, request: Request) -> None:
        import asyncio

        self._slots = self._slots or asyncio.Semaphore(self._limits.max_connections or 2**31)
        try:
            async with asyncio.timeout(self._timeouts_of(request)["pool"] if self._slots.locked() else None):
                await self._slots.acquire()
        except TimeoutError:
            raise PoolTimeout("timed out", request=request) from None

    async def send(
        self, request: Request, *, stream: bool = False, auth: object = UNSET, follow_redirects: bool = UNSET
    ) -> Response:
        import asyncio

        await self._take_slot(request)
        try:
            response = await self._send(request, auth, follow_redirects, asyncio.get_running_loop())
        except BaseException:
            self._slots.release()
            raise
        if response.is_closed:
            self._slots.release()
        response._on_close = self._slots.release
        if not stream:
            await response.aread()
        return response

    async def request(self, method: str, url: URL | str, **options: Any) -> Response:
        sending = _sending(options)
        return await self.send(self.build_request(method, url, **options), **sending)

    @asynccontextmanager
    async def stream(self, method: str, url: URL | str, **options: Any) -> AsyncIterator[Response]:
        sending = _sending(options)
        response = await self.send(self.build_request(method, url, **options), stream=True, **sending)
        try:
            yield response
        finally:
            response.close()

    async def get(self, url: URL | str, **options: Any) -> Response:
        return await self.request("GET", url, **options)

    async def options(self, url: URL | str, **options: Any) -> Response:
        return await self.request("OPTIONS", url, **options)

    async def head(self, url: URL | str, **options: Any) -> Response:
        return await self.request("HEAD", url, **options)

    async def post(self, url: URL | str, **options: Any) -> Response:
        return await self.request("POST", url, **options)

    async def put(self, url: URL | str, **options: Any) -> Response:
        return await self.request("PUT", url, **options)

    async def patch(self, url: URL | str, **options: Any) -> Response:
        return await self.request("PATCH", url, **options)

    async def delete(self, url: URL | str, **options: Any) -> Response:
        return await self.request("DELETE", url, **options)

    async def aclose(self) -> None:
        self.is_closed = True
        if self._transport is not None:
            await self._transport.aclose()

    async def __aenter__(self) -> AsyncClient:
        return self

    async def __aexit__(self, *details: object) -> None:
        await self.aclose()
