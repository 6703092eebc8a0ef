"""Status codes by name."""

from enum import IntEnum
from http import HTTPStatus


class _Code(IntEnum):
    @classmethod
    def get_reason_phrase(cls, value: int) -> str:
        return HTTPStatus(value).phrase if value in HTTPStatus else ""

    is_informational = staticmethod(lambda value: 100 <= value < 200)
    is_success = staticmethod(lambda value: 200 <= value < 300)
    is_redirect = staticmethod(lambda value: 300 <= value < 400)
    is_client_error = staticmethod(lambda value: 400 <= value < 500)
    is_server_error = staticmethod(lambda value: 500 <= value < 600)
    is_error = staticmethod(lambda value: 400 <= value < 600)


codes = _Code("codes", {name: status.value for name, status in HTTPStatus.__members__.items()}, module="httpx")
