# python: py2js
from dataclasses import dataclass
from typing import Any, Dict, List, Literal, Optional


@dataclass(validate=True, frozen=True, slots=True)
class Node:
    kind: Literal["leaf", 1] = "leaf"
    weight: float = 0
    parent: Node | None = None
    rows: Dict[str, List[int]] | None = None
    pair: Optional[tuple[int, str]] = None
    extra: "set[Any] | tuple[bytes, ...]" = ()

    def __post_init__(self):
        print("valid")


for options in [
    {"kind": 1, "parent": Node(), "rows": {"a": [1]}, "pair": (1, "a"), "extra": {None}},
    {"kind": True},
    {"weight": "1"},
    {"parent": 1},
    {"rows": {1: []}},
    {"rows": {"a": [1, 2.0]}},
    {"pair": (1,)},
    {"pair": (1, 2)},
    {"extra": (b"", "")},
]:
    try:
        Node(**options)
    except TypeError as error:
        print(error)
