"""The helpers that programs borrow from `requests`."""

from urllib.parse import quote, unquote, urlparse

from _http.headers import parse_links

from .cookies import RequestsCookieJar
from .structures import CaseInsensitiveDict

__all__ = [
    "cookiejar_from_dict",
    "default_headers",
    "default_user_agent",
    "dict_from_cookiejar",
    "parse_header_links",
    "quote",
    "unquote",
    "urlparse",
]


def default_user_agent(name: str = "python-requests") -> str:
    return f"{name}/2.28.1"


def default_headers() -> CaseInsensitiveDict:
    return CaseInsensitiveDict(
        {"User-Agent": default_user_agent(), "Accept-Encoding": "gzip, deflate", "Accept": "*/*", "Connection": "keep-alive"}
    )


def dict_from_cookiejar(cj: RequestsCookieJar) -> dict[str, str]:
    return cj.get_dict()


def cookiejar_from_dict(cookie_dict: dict[str, str] | None) -> RequestsCookieJar:
    return RequestsCookieJar(cookie_dict)


def parse_header_links(value: str) -> list[dict[str, str]]:
    return list(parse_links(value).values())
