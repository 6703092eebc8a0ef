# python: py2js
"""Types: lazy annotations, type parameters, and a dataclass that checks its fields."""

from dataclasses import dataclass, field
from typing import Literal

type Level = Literal["debug", "info"]


@dataclass(validate=True, frozen=True)
class Service:
    port: int
    hosts: list[str] = field(default_factory=list)
    fallback: Service | None = None


def first[T](items: list[T], default: T) -> T:
    return items[0] if items else default


print(first(Service(80, ["a.example"], Service(8080)).hosts, "localhost"), Level.__value__)
for settings in ({"port": "80"}, {"port": 80, "hosts": ["a.example", 7]}):
    try:
        Service(**settings)
    except TypeError as error:
        print(error)
