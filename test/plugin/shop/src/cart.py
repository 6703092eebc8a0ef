import json

from store.stock import ITEMS, Item


def add(name: str, *, cents: int = 100) -> str:
    ITEMS.append(Item(name, cents))
    return json.dumps({"added": name})


def fail() -> None:
    raise ValueError("no such item")


def notify(listener) -> None:
    listener("hello")
