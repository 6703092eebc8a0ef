"""What `socket`, and the modules that import it, need: constants, errors and address conversions.

There are no sockets, because Node.js has no blocking ones.
"""

import posix as _posix

AF_UNSPEC = 0
AF_UNIX = 1
AF_INET = 2
AF_INET6 = 10
SOCK_STREAM = 1
SOCK_DGRAM = 2
SOCK_RAW = 3
SOL_SOCKET = 1
SO_REUSEADDR = 2
SO_ERROR = 4
SO_BROADCAST = 6
SO_SNDBUF = 7
SO_RCVBUF = 8
SO_KEEPALIVE = 9
SO_LINGER = 13
SO_REUSEPORT = 15
SOMAXCONN = 4096
IPPROTO_IP = 0
IPPROTO_TCP = 6
IPPROTO_UDP = 17
IPPROTO_IPV6 = 41
IPV6_V6ONLY = 26
TCP_NODELAY = 1
MSG_PEEK = 2
AI_PASSIVE = 1
AI_NUMERICHOST = 4
SHUT_RD = 0
SHUT_WR = 1
SHUT_RDWR = 2
INADDR_ANY = 0
has_ipv6 = False

error = OSError
timeout = TimeoutError


class herror(OSError):
    __module__ = "socket"


class gaierror(OSError):
    __module__ = "socket"


def _unsupported(name: str) -> object:
    def refuse(*args: object, **kwargs: object) -> None:
        advice = "use asyncio's streams, or an HTTP client such as urllib.request"
        raise OSError(95, f"py2js does not support socket.{name}: {advice}")

    return refuse


class socket:
    __slots__ = ()
    __init__ = _unsupported("socket")  # pyright: ignore[reportAssignmentType]


SocketType = socket
dup = _unsupported("dup")
getaddrinfo = _unsupported("getaddrinfo")
gethostbyaddr = _unsupported("gethostbyaddr")
gethostbyname = _unsupported("gethostbyname")
gethostbyname_ex = _unsupported("gethostbyname_ex")
getnameinfo = _unsupported("getnameinfo")
getprotobyname = _unsupported("getprotobyname")
getservbyname = _unsupported("getservbyname")
getservbyport = _unsupported("getservbyport")
socketpair = _unsupported("socketpair")

_default_timeout: float | None = None


def getdefaulttimeout() -> float | None:
    return _default_timeout


def setdefaulttimeout(timeout: float | None, /) -> None:
    global _default_timeout
    if timeout is not None and timeout < 0:
        raise ValueError("Timeout value out of range")
    _default_timeout = None if timeout is None else float(timeout)


def gethostname() -> str:
    return _posix.uname().nodename


def htons(number: int, /) -> int:
    return int.from_bytes(number.to_bytes(2), "little")


def htonl(number: int, /) -> int:
    return int.from_bytes(number.to_bytes(4), "little")


ntohs = htons
ntohl = htonl


def _address_class(family: int) -> type:
    import ipaddress

    if family not in (AF_INET, AF_INET6):
        raise ValueError(f"unknown address family {family}")
    return ipaddress.IPv4Address if family == AF_INET else ipaddress.IPv6Address


def inet_pton(family: int, address: str, /) -> bytes:
    parse = _address_class(family)
    try:
        return parse(str.__str__(address).replace("%", "!")).packed
    except ValueError:
        raise OSError("illegal IP address string passed to inet_pton") from None


def inet_ntop(family: int, packed: bytes, /) -> str:
    if len(packed) != (4 if family == AF_INET else 16):
        raise ValueError("invalid length of packed IP address string")
    return str(_address_class(family)(bytes(packed)))


def inet_aton(address: str, /) -> bytes:
    """The last of up to four numbers fills the bytes that are left. Each may be octal or hexadecimal."""
    try:
        *head, last = (int(part, 16 if part[:2] == "0x" else 8 if part[:1] == "0" else 10) for part in address.split("."))
        if len(head) < 4:
            return bytes(head) + last.to_bytes(4 - len(head))
    except (ValueError, OverflowError):
        pass
    raise OSError("illegal IP address string passed to inet_aton")


def inet_ntoa(packed: bytes, /) -> str:
    if len(packed) != 4:
        raise OSError("packed IP wrong length")
    return ".".join(map(str, bytes(packed)))
