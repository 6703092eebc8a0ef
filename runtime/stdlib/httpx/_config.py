"""Time-outs, limits and authentication."""

from collections.abc import Generator

from _http.headers import basic_authorization

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._models import Request
    from ._response import Response

UNSET: Any = object()


class Timeout:
    def __init__(
        self,
        timeout: Timeout | float | tuple | None = UNSET,
        *,
        connect: float | None = UNSET,
        read: float | None = UNSET,
        write: float | None = UNSET,
        pool: float | None = UNSET,
    ) -> None:
        if isinstance(timeout, Timeout):
            timeout = tuple(timeout.as_dict().values())
        defaults = (*timeout, None, None)[:4] if isinstance(timeout, tuple) else (timeout,) * 4
        values = [default if own is UNSET else own for own, default in zip((connect, read, write, pool), defaults)]
        if UNSET in values:
            raise ValueError("httpx.Timeout must either include a default, or set all four parameters explicitly.")
        self.connect, self.read, self.write, self.pool = values

    def as_dict(self) -> dict[str, float | None]:
        return {"connect": self.connect, "read": self.read, "write": self.write, "pool": self.pool}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Timeout) and self.as_dict() == other.as_dict()

    def __repr__(self) -> str:
        values = self.as_dict() if len(set(self.as_dict().values())) > 1 else {"timeout": self.connect}
        return f"Timeout({', '.join(f'{name}={value}' for name, value in values.items())})"


class Limits:
    """Requests in flight beyond `max_keepalive_connections` close their connections, and those beyond `max_connections` wait."""

    def __init__(
        self,
        *,
        max_connections: int | None = None,
        max_keepalive_connections: int | None = None,
        keepalive_expiry: float | None = 5.0,
    ) -> None:
        self.max_connections = max_connections
        self.max_keepalive_connections = max_keepalive_connections
        self.keepalive_expiry = keepalive_expiry

    def __repr__(self) -> str:
        return f"Limits({', '.join(f'{name}={value}' for name, value in vars(self).items())})"


class Auth:
    """`auth_flow` yields requests, and is sent the response to each."""

    requires_request_body = False
    requires_response_body = False

    def auth_flow(self, request: Request) -> Generator[Request, Response, None]:
        yield request


class BasicAuth(Auth):
    def __init__(self, username: str | bytes, password: str | bytes) -> None:
        self._header = basic_authorization(username, password, "utf-8")

    def auth_flow(self, request: Request) -> Generator[Request, Response, None]:
        request.headers["Authorization"] = self._header
        yield request


def auth_flow(auth: object, request: Request) -> Generator[Request, Response, None]:
    if auth is None or isinstance(auth, tuple):
        auth = BasicAuth(*auth) if auth else Auth()
    if hasattr(auth, "sync_auth_flow") or hasattr(auth, "async_auth_flow"):
        raise NotImplementedError("py2js supports only auth_flow in a subclass of httpx.Auth")
    if isinstance(auth, Auth):
        return auth.auth_flow(request)
    if not callable(auth):
        raise TypeError(f'Invalid "auth" argument: {auth!r}')
    return Auth().auth_flow(auth(request))  # pyright: ignore[reportArgumentType]
