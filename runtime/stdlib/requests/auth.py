"""Authentication: a callable that amends a prepared request."""

from _http.headers import basic_authorization

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .models import PreparedRequest


class AuthBase:
    def __call__(self, request: PreparedRequest) -> PreparedRequest:
        raise NotImplementedError("Auth hooks must be callable.")


class HTTPBasicAuth(AuthBase):
    def __init__(self, username: str, password: str) -> None:
        self.username = username
        self.password = password

    def __call__(self, request: PreparedRequest) -> PreparedRequest:
        request.headers["Authorization"] = basic_authorization(self.username, self.password, "latin-1")
        return request


class HTTPDigestAuth(AuthBase):
    def __init__(self, username: str, password: str) -> None:
        raise NotImplementedError("py2js does not support requests.auth.HTTPDigestAuth")
