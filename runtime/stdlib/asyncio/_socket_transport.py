"""The transport of a stream socket, which lives on the I/O worker."""

from asyncio.protocols import BaseProtocol, BufferedProtocol
from asyncio.transports import Transport, _FlowControlMixin

import _host_sockets
from _asyncio import BaseEventLoop, Future

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ._servers import Server

type Address = tuple[str, int] | str


def full_address(address: Address | None) -> Any:
    """IPv6 has a flow and a scope too."""
    return (*address, 0, 0) if isinstance(address, tuple) and ":" in address[0] else address


class SocketView:
    """What stands for the socket in `Server.sockets` and `get_extra_info("socket")`."""

    type = 1

    def __init__(self, own: Address, peer: Address | None = None) -> None:
        self.family = 1 if isinstance(own, str) else 10 if ":" in own[0] else 2
        self._own, self._peer = full_address(own), full_address(peer)

    def getsockname(self) -> tuple | str:
        return self._own

    def getpeername(self) -> tuple | str:
        if self._peer is None:
            raise OSError(107, "Transport endpoint is not connected")
        return self._peer

    def setsockopt(self, *args: object) -> None:
        raise NotImplementedError("py2js does not support setsockopt")


class SocketTransport(_FlowControlMixin, Transport):
    # From the mixin.
    _maybe_pause_protocol: Callable[[], None]
    _maybe_resume_protocol: Callable[[], None]

    def __init__(
        self,
        loop: BaseEventLoop,
        handle: int,
        ends: tuple[Address, Address],
        protocol: BaseProtocol,
        server: Server | None = None,
    ) -> None:
        view = SocketView(*ends)
        super().__init__({"socket": view, "sockname": view.getsockname(), "peername": view.getpeername()}, loop)
        self._handle, self._protocol, self._server = handle, protocol, server
        self._unsent = 0
        self._reading: Future | None = None
        self._is_paused = self._is_closing = self._is_lost = self._wrote_eof = self._read_eof = False
        loop.call_soon(protocol.connection_made, self)
        loop.call_soon(self._read_on)

    def _read_on(self) -> None:
        if not self.is_reading() or self._read_eof:
            return
        if self._reading is None:
            self._reading = _host_sockets.start(self._loop, "read", self._handle)
        self._reading.remove_done_callback(self._on_read)
        self._reading.add_done_callback(self._on_read)

    def _on_read(self, reading: Future) -> None:
        if reading is not self._reading or reading.cancelled():
            return
        if (error := reading.exception()) is not None:
            return self._lose(error)
        # What came during a pause stays in the future.
        if not self.is_reading():
            return
        self._reading = None
        try:
            self._deliver(reading.result())
        except Exception as error:
            details = {"exception": error, "transport": self, "protocol": self._protocol}
            self._loop.call_exception_handler({"message": "Fatal error: protocol.data_received() call failed.", **details})
            self._lose(error)
        self._read_on()

    def _deliver(self, data: bytes | None) -> None:
        protocol: Any = self._protocol
        if data is None:
            self._read_eof = True
            if not protocol.eof_received():
                self.close()
        elif isinstance(protocol, BufferedProtocol):
            from asyncio.protocols import _feed_data_to_buffered_proto  # pyright: ignore[reportAttributeAccessIssue]

            _feed_data_to_buffered_proto(protocol, data)
        else:
            protocol.data_received(data)

    def write(self, data: bytes | bytearray | memoryview) -> None:
        if not isinstance(data, (bytes, bytearray, memoryview)):
            raise TypeError(f"data argument must be a bytes, bytearray, or memoryview object, not {type(data).__name__!r}")
        if self._wrote_eof:
            raise RuntimeError("Cannot call write() after write_eof()")
        if data and not self._is_closing:
            size = memoryview(data).nbytes
            self._unsent += size
            writing = _host_sockets.start(self._loop, "write", self._handle, data)
            writing.add_done_callback(lambda done: self._on_written(done, size))
            self._maybe_pause_protocol()

    def _on_written(self, writing: Future, size: int) -> None:
        self._unsent -= size
        error = writing.exception()
        if error is not None or (self._is_closing and self._unsent == 0):
            self._lose(error)
        elif not self._is_lost:
            self._maybe_resume_protocol()

    def write_eof(self) -> None:
        if not self._is_closing and not self._wrote_eof:
            self._wrote_eof = True
            _host_sockets.post("end", self._handle)

    def close(self) -> None:
        self._is_closing = True
        if self._unsent == 0:
            self._lose(None)

    def abort(self) -> None:
        self._lose(None)

    def _lose(self, error: BaseException | None) -> None:
        if self._is_lost:
            return
        self._is_lost = self._is_closing = True
        _host_sockets.post("close", self._handle)
        if not self._loop.is_closed():
            if self._reading is not None:
                self._reading.cancel()
            self._loop.call_soon(self._protocol.connection_lost, error)
            if self._server is not None:
                self._loop.call_soon(self._server._detach, self)

    def pause_reading(self) -> None:
        self._is_paused = True

    def resume_reading(self) -> None:
        self._is_paused = False
        self._read_on()

    def is_reading(self) -> bool:
        return not self._is_paused and not self._is_closing

    def is_closing(self) -> bool:
        return self._is_closing

    def can_write_eof(self) -> bool:
        return True

    def get_write_buffer_size(self) -> int:
        return self._unsent

    def get_protocol(self) -> BaseProtocol:
        return self._protocol

    def set_protocol(self, protocol: BaseProtocol) -> None:
        self._protocol = protocol
