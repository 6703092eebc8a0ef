from dataclasses import KW_ONLY, dataclass, field
from enum import Enum
from typing import ClassVar, Literal, NotRequired, TypedDict

type Size = Literal["s", "m", 'a"*/\n', -1]
type Json = None | str | list[Json] | dict[str, Json]


class Color(Enum):
    RED = 1


class Options(TypedDict):
    size: Size
    note: NotRequired[str | None]


Headers = TypedDict("Headers", {"content-type": str}, total=False)


@dataclass(frozen=True)
class Item:
    """Something to buy."""

    name: str
    tags: list[str] = field(default_factory=list)
    _: KW_ONLY
    cents: int = 0
    made: ClassVar[int] = 0


@dataclass(frozen=True)
class Book(Item):
    pages: int = 1
