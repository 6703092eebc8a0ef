"""Queues between interpreters."""

import queue

import _hub
from _workers import shared_queue, sharing
from concurrent.interpreters._handles import Handle


class QueueError(RuntimeError):
    """An operation on a queue failed."""


class QueueNotFoundError(QueueError):
    """No queue has this id."""


class QueueEmpty(QueueError, queue.Empty):
    """There was no item to get in time."""


class QueueFull(QueueError, queue.Full):
    """There was no room for the item in time."""


class ItemInterpreterDestroyed(QueueError):
    """The interpreter that put the item is gone."""


class _Unbound:
    """Says what becomes of an item when the interpreter that put it is closed."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __repr__(self) -> str:
        return f"{__name__}.{self._name}"


UNBOUND = _Unbound("UNBOUND")
UNBOUND_ERROR = _Unbound("UNBOUND_ERROR")
UNBOUND_REMOVE = _Unbound("UNBOUND_REMOVE")

# By the hub's word for each.
_FATES = {0: UNBOUND, 1: UNBOUND_ERROR, "goes": UNBOUND_REMOVE}

_handles: dict[int, Queue] = {}


def _fate_of(unbounditems: object) -> int | str:
    for fate, constant in _FATES.items():
        if constant is unbounditems:
            return fate
    raise NotImplementedError(f"unsupported unbound replacement op {unbounditems!r}")


def _patience(block: bool, timeout: float | None) -> float | None:
    if block and timeout is not None and timeout < 0:
        raise ValueError("timeout value must be non-negative")
    return timeout if block else 0


class Queue(Handle):
    """There is one of these for each id. Items arrive as copies."""

    _maxsize: int
    _fate: int | str

    def __new__(cls, id: int, /) -> Queue:
        if not isinstance(id, int):
            raise TypeError(f"id must be an int, got {id!r}")
        if id not in _handles:
            description = _hub.ask("describe", id)
            if description == "missing" or description[2] is None:
                raise QueueNotFoundError(f"queue {id} not found")
            handle = _handles[id] = super().__new__(cls)
            handle._id = int(id)
            _, handle._maxsize, handle._fate = description
        return _handles[id]

    @property
    def maxsize(self) -> int:
        return self._maxsize

    @property
    def unbounditems(self) -> _Unbound:
        return _FATES[self._fate]

    def qsize(self) -> int:
        return shared_queue.size(self._id)

    def empty(self) -> bool:
        return self.qsize() == 0

    def full(self) -> bool:
        return 0 < self._maxsize <= self.qsize()

    def put(
        self, obj: object, block: bool = True, timeout: float | None = None, *, unbounditems: _Unbound | None = None
    ) -> None:
        fate = self._fate if unbounditems is None else _fate_of(unbounditems)
        if shared_queue.put(self._id, sharing.dumps(obj), _patience(block, timeout), fate) == "full":
            raise QueueFull(f"queue {self._id} is full")

    def put_nowait(self, obj: object, *, unbounditems: _Unbound | None = None) -> None:
        self.put(obj, False, unbounditems=unbounditems)

    def get(self, block: bool = True, timeout: float | None = None) -> object:
        item = shared_queue.get(self._id, _patience(block, timeout))
        if item == "empty":
            raise QueueEmpty(f"queue {self._id} is empty")
        if isinstance(item[1], bytes):
            return sharing.loads(item[1])
        if _FATES[item[1]] is UNBOUND_ERROR:
            raise ItemInterpreterDestroyed("item's original interpreter destroyed")
        return UNBOUND

    def get_nowait(self) -> object:
        return self.get(False)


def create(maxsize: int = 0, *, unbounditems: _Unbound = UNBOUND) -> Queue:
    if not isinstance(maxsize, int):
        raise TypeError(f"{type(maxsize).__name__!r} object cannot be interpreted as an integer")
    return Queue(shared_queue.create(int(maxsize), _fate_of(unbounditems)))
