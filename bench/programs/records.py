"""Dataclasses, named tuples and enums."""
from collections import namedtuple
from dataclasses import dataclass, field
from enum import Enum

Span = namedtuple("Span", "start end")


class Kind(Enum):
    SALE = 1
    REFUND = 2


@dataclass(frozen=True)
class Key:
    shop: int
    kind: Kind


@dataclass
class Entry:
    key: Key
    span: Span
    tags: list = field(default_factory=list)


totals = {}
for n in range(600_000):
    entry = Entry(Key(n % 50, Kind.SALE if n % 7 else Kind.REFUND), Span(n, n + n % 5))
    totals[entry.key] = totals.get(entry.key, 0) + entry.span.end - entry.span.start + entry.key.kind.value
print(len(totals), totals[Key(3, Kind.REFUND)])
