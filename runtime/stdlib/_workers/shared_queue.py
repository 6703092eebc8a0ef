"""A queue of bytes that the hub keeps, and any worker can reach by its id."""

import time

import _hub
from _workers import line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def create(capacity: int = 0, label: object = None) -> int:
    return _hub.ask("create", capacity, label)


def _persist(obstacle: str, timeout: float | None, operation: str, queue: int, *args: object) -> Any:
    """Asks until the answer is not `obstacle`, or the time is up."""
    deadline = None if timeout is None else time.monotonic() + timeout
    while True:
        before = line.changes.get(queue)
        answer = _hub.ask(operation, queue, *args)
        remaining = None if deadline is None else deadline - time.monotonic()
        if answer != obstacle or (remaining is not None and remaining <= 0):
            return answer
        line.wait_until(lambda before=before: line.changes.get(queue) != before, remaining)


def put(queue: int, data: bytes | None, timeout: float | None = None, fate: str | int = "stays") -> int | str:
    """Gives the item's ticket, "full" or "missing". `fate` is what becomes of it when this thread ends."""
    return _persist("full", timeout, "put", queue, data, fate)


def get(queue: int, timeout: float | None = None, only_looks: bool = False) -> list | str:
    """Gives the first item's ticket and data, "empty", "sealed" or "missing"."""
    return _persist("empty", timeout, "get", queue, only_looks)


def wait_until_empty(queue: int) -> None:
    _persist("waiting", None, "drained", queue)


def size(queue: int) -> int:
    return _hub.ask("describe", queue)[0]
