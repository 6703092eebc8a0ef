"""A loop's outgoing connections."""

import posix
from asyncio.protocols import BaseProtocol
from asyncio.tasks import sleep
from collections.abc import Callable

import _host_sockets
from _asyncio import BaseEventLoop

from ._socket_transport import Address, SocketTransport, full_address

type Connection = tuple[SocketTransport, BaseProtocol]


def refuse(method: str, options: dict[str, object]) -> None:
    _host_sockets.require_node()
    for name, value in options.items():
        if value:
            raise NotImplementedError(f"py2js does not support the option {name!r} of loop.{method}()")


async def resolve(loop: BaseEventLoop, host: str, family: int) -> list[str]:
    try:
        return list(dict.fromkeys(await _host_sockets.start(loop, "resolve", host, {2: 4, 10: 6}.get(family, 0))))
    except OSError:
        from _socket import gaierror

        raise gaierror(-2, "Name or service not known") from None


async def _connect(
    loop: BaseEventLoop, factory: Callable[[], BaseProtocol], address: Address, local: Address | None, server_name: str | None
) -> Connection:
    handle = _host_sockets.new_handle()
    try:
        ends = await _host_sockets.start(loop, "connect", handle, address, local, server_name)
        protocol = factory()
    except BaseException:
        _host_sockets.post("close", handle)
        raise
    transport = SocketTransport(loop, handle, ends, protocol)
    try:
        await sleep(0)
    except BaseException:
        transport.close()
        raise
    return transport, protocol


async def _create_connection(
    loop: BaseEventLoop,
    protocol_factory: Callable[[], BaseProtocol],
    host: str | None = None,
    port: int | str | None = None,
    *,
    ssl: bool | None = None,
    family: int = 0,
    local_addr: Address | None = None,
    server_hostname: str | None = None,
    **others: object,
) -> Connection:
    refuse("create_connection", {**others, "ssl": ssl is not True and ssl})
    if host is None or port is None:
        raise ValueError("host and port was not specified and no sock specified")
    if server_hostname is not None and not ssl:
        raise ValueError("server_hostname is only meaningful with ssl")
    errors = []
    for address in await resolve(loop, host, family):
        place = (address, int(port))
        try:
            return await _connect(loop, protocol_factory, place, local_addr, (server_hostname or host) if ssl else None)
        except OSError as error:
            errors.append(OSError(error.errno, f"Connect call failed {full_address(place)}") if error.errno else error)
    raise errors[0] if len(errors) == 1 else OSError(f"Multiple exceptions: {', '.join(map(str, errors))}")


async def _create_unix_connection(
    loop: BaseEventLoop, protocol_factory: Callable[[], BaseProtocol], path: str, **others: object
) -> Connection:
    refuse("create_unix_connection", others)
    return await _connect(loop, protocol_factory, posix.fspath(path), None, None)
