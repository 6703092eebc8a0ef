from collections.abc import AsyncIterator, Callable, Iterator
from datetime import datetime
from typing import Generic, Optional, Self, TypeVar, overload

import models
from models import Book, Color, Item, Options

T = TypeVar("T")
LIMIT = 10
Pair = tuple[str, float]


def price(item: "Item", count: int = 1, *, options: Options) -> float:
    """The price. */ export declare const injected: 1; /*

    In cents.
    """


def join(*parts: str, sep: str = "") -> str: ...
def first(items: list[T]) -> Optional[T]: ...
def apply[A, B](f: Callable[[A], B], value: A) -> B: ...
def delete(new: Pair, function: models.Json, headers: models.Headers) -> None: ...
def tally() -> tuple[dict[str, int], dict[int, bytes], set[datetime]]: ...
def paint(color: Color, anything): ...
async def load() -> list[Item]: ...


async def stream() -> AsyncIterator[int]:
    yield 1


@overload
def twice(x: str) -> str: ...
@overload
def twice(x: float) -> float: ...
def twice(x): ...


class Map(Generic[T]):
    def __init__(self, start: T, label: str = "") -> None:
        self.label = label
        self._hidden = start

    @property
    def top(self) -> T: ...
    def push(self, value: T) -> Self: ...
    def constructor(self) -> int: ...
    def __iter__(self) -> Iterator[T]: ...
    @classmethod
    def of_text(cls) -> "Map[str]": ...
