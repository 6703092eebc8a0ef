"""A loop's listening servers."""

import posix
from asyncio.protocols import BaseProtocol
from collections.abc import Callable, Sequence

import _host_sockets
from _asyncio import BaseEventLoop, CancelledError, Future

from ._connections import refuse, resolve
from ._socket_transport import Address, SocketTransport, SocketView
from .locks import Event


class AbstractServer:
    __module__ = "asyncio.events"


class Server(AbstractServer):
    __module__ = "asyncio.base_events"

    def __init__(self, loop: BaseEventLoop, factory: Callable[[], BaseProtocol]) -> None:
        self._loop, self._factory = loop, factory
        self._listeners: dict[int, SocketView] = {}
        self._clients: set[SocketTransport] = set()
        self._is_serving = False
        self._forever: Future | None = None
        self._finished = Event()

    async def _listen(self, addresses: list[Address], backlog: int, start_serving: bool) -> Server:
        for address in addresses:
            handle = _host_sockets.new_handle()
            try:
                self._listeners[handle] = SocketView(await _host_sockets.start(self._loop, "listen", handle, address, backlog))
            except BaseException as error:
                _host_sockets.post("close", handle)
                number = getattr(error, "errno", None)
                # A host may have a name for IPv6, and no such address.
                if number in (97, 99) and len(addresses) > 1 and (self._listeners or address != addresses[-1]):
                    continue
                self.close()
                if number is None:
                    raise
                why = f"[errno {number}] {error.strerror.lower()}"  # pyright: ignore[reportAttributeAccessIssue]
                raise OSError(number, f"error while attempting to bind on address {address!r}: {why}") from None
        if start_serving:
            await self.start_serving()
        return self

    def _accept_next(self, listener: int) -> None:
        handle = _host_sockets.new_handle()

        def on_arrival(arrival: Future) -> None:
            if (ends := arrival.result()) is None or not self._is_serving:
                return _host_sockets.post("close", handle)
            self._accept_next(listener)
            self._clients.add(SocketTransport(self._loop, handle, ends, self._factory(), self))

        _host_sockets.start(self._loop, "accept", listener, handle).add_done_callback(on_arrival)

    def _detach(self, transport: SocketTransport | None) -> None:
        self._clients.discard(transport)
        if not self._clients and not self._listeners:
            self._finished.set()

    @property
    def sockets(self) -> tuple[SocketView, ...]:
        return tuple(self._listeners.values())

    def get_loop(self) -> BaseEventLoop:
        return self._loop

    def is_serving(self) -> bool:
        return self._is_serving

    async def start_serving(self) -> None:
        if not self._is_serving:
            self._is_serving = True
            for listener in self._listeners:
                self._accept_next(listener)

    async def serve_forever(self) -> None:
        if self._forever is not None:
            raise RuntimeError(f"server {self!r} is already being awaited on serve_forever()")
        if not self._listeners:
            raise RuntimeError(f"server {self!r} is closed")
        await self.start_serving()
        self._forever = self._loop.create_future()
        try:
            await self._forever
        except CancelledError:
            self.close()
            self.close_clients()
            await self.wait_closed()
            raise
        finally:
            self._forever = None

    def close(self) -> None:
        self._is_serving = False
        while self._listeners:
            # The port is free, and a Unix socket's file is gone, when this returns.
            _host_sockets.call("close", self._listeners.popitem()[0])
        if self._forever is not None:
            self._forever.cancel()
        self._detach(None)

    def close_clients(self) -> None:
        for transport in self._clients:
            transport.close()

    def abort_clients(self) -> None:
        for transport in self._clients:
            transport.abort()

    async def wait_closed(self) -> None:
        await self._finished.wait()

    async def __aenter__(self) -> Server:
        return self

    async def __aexit__(self, *details: object) -> None:
        self.close()
        await self.wait_closed()

    def __repr__(self) -> str:
        return f"<Server sockets={self.sockets!r}>"


async def _create_server(
    loop: BaseEventLoop,
    protocol_factory: Callable[[], BaseProtocol],
    host: str | Sequence[str] | None = None,
    port: int | str | None = None,
    *,
    family: int = 0,
    backlog: int = 100,
    reuse_address: bool | None = None,
    start_serving: bool = True,
    **others: object,
) -> Server:
    refuse("create_server", {**others, "reuse_address": reuse_address is False})
    if host is None and port is None:
        raise ValueError("Neither host/port nor sock were specified")
    if host:
        names = [host] if isinstance(host, str) else host
        hosts = [address for name in names for address in await resolve(loop, name, family)]
    else:
        hosts = [address for address, kind in (("0.0.0.0", 2), ("::", 10)) if family in (0, kind)]
    return await Server(loop, protocol_factory)._listen([(each, int(port or 0)) for each in hosts], backlog, start_serving)


async def _create_unix_server(
    loop: BaseEventLoop,
    protocol_factory: Callable[[], BaseProtocol],
    path: str,
    *,
    backlog: int = 100,
    start_serving: bool = True,
    cleanup_socket: bool = True,
    **others: object,
) -> Server:
    refuse("create_unix_server", {**others, "cleanup_socket": not cleanup_socket})
    return await Server(loop, protocol_factory)._listen([posix.fspath(path)], backlog, start_serving)
