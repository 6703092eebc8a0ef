from dataclasses import dataclass


@dataclass
class Item:
    name: str
    cents: int


ITEMS: list[Item] = []


def count() -> int:
    return len(ITEMS)
