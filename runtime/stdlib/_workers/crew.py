"""The workers of one pool. They take calls from a shared queue, so they stay busy while their owner is."""

import atexit
import pickle
import sys
from collections.abc import Callable

import _hub
from _workers import life, line, pickling, shared_queue, sharing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

RETURNED, RAISED, UNSENDABLE, BROKEN = range(4)
# In place of a ticket: the worker is about to end of its own accord.
_RETIRING, _INITIALIZER_FAILED = -1, -2

# Takes one of the four outcomes, the result or the exception, and the `sharing.summarize` of an exception.
type Settle = Callable[[int, object, list[str] | None], None]

_crews: set[Crew] = set()


def _codec(kind: str) -> tuple[Callable[[object], bytes], Callable[[bytes], Any]]:
    return (pickling.dumps, pickle.loads) if kind == "process" else (sharing.dumps, sharing.loads)


def _perform(kind: str, call: bytes) -> list:
    dumps, loads = _codec(kind)
    try:
        function, args, kwargs = loads(call)
        outcome, value, summary = RETURNED, function(*args, **kwargs), None
    except BaseException as error:
        outcome, value, summary = RAISED, error, sharing.summarize(error)
    try:
        return [outcome, dumps(value), summary]
    except Exception as error:
        return [UNSENDABLE, pickle.dumps((error, repr(value))), summary or sharing.summarize(error)]


def _work(kind: str, calls: int, setup: bytes | None, most_calls: int | None) -> None:
    if kind == "interpreter":
        _hub.ask("claim", _hub.me, True)
    if setup is not None:
        try:
            initializer, args = _codec(kind)[1](setup)
            initializer(*args)
        except BaseException as error:
            print(f"Exception in initializer:\n{_hub.format_exception(error)}", end="", file=sys.stderr)
            return _hub.tell("send", _hub.parent, _INITIALIZER_FAILED)
    done = 0
    while done != most_calls and isinstance(item := shared_queue.get(calls), list):
        _hub.tell("send", _hub.parent, item[0], *_perform(kind, item[1]))
        done += 1
    _hub.tell("send", _hub.parent, _RETIRING)


class Crew:
    def __init__(
        self,
        kind: str,
        size: int,
        initializer: Callable[..., object] | None,
        initargs: tuple,
        most_calls: int | None,
        name_worker: Callable[[], str | None],
    ) -> None:
        self._kind = kind
        self._size = size
        self._dumps, self._loads = _codec(kind)
        self._setup = None if initializer is None else self._dumps((initializer, tuple(initargs)))
        self._most_calls = most_calls
        self._name_worker = name_worker
        self._calls = shared_queue.create()
        self._next_ticket = 0
        self._unsettled: dict[int, Settle] = {}
        self._retiring: set[int] = set()
        self._is_closed = False
        self.workers: set[int] = set()
        # Why the crew can do no more.
        self.broken: str | None = None
        # Whether the program's end waits for its calls.
        self.is_awaited = True
        _crews.add(self)

    def hire(self, wanted: int) -> None:
        while len(self.workers) < min(wanted, self._size):
            self._hire_one()

    def _hire_one(self) -> None:
        args = (self._kind, self._calls, self._setup, self._most_calls)
        worker = life.start(self._kind, _work, args, self._name_worker())
        self.workers.add(worker)
        line.on_message[worker] = lambda *message: self._hear(worker, *message)
        line.on_exit[worker] = lambda code, fault: self._part_with(worker, code, fault)

    def submit(self, function: Callable[..., object], args: tuple, kwargs: dict, settle: Settle) -> int | None:
        """Gives the call's ticket, or None if it is settled already."""
        if self.broken:
            return settle(BROKEN, self.broken, None)
        try:
            call = self._dumps((function, args, kwargs))
        except Exception as error:
            return settle(RAISED, error, None)
        self.hire(len(self._unsettled) + 1)
        ticket = self._next_ticket
        self._next_ticket += 1
        self._unsettled[ticket] = settle
        _hub.expect(1)
        _hub.tell("put", self._calls, call, "stays")
        return ticket

    def is_waiting(self, ticket: int) -> bool:
        return _hub.ask("holds", self._calls, ticket) is True

    def withdraw(self, ticket: int) -> bool:
        """Takes back a call that no worker has begun."""
        if ticket not in self._unsettled or _hub.ask("withdraw", self._calls, ticket) is not True:
            return False
        self._take(ticket)
        return True

    def _take(self, ticket: int) -> Settle:
        _hub.expect(-1)
        return self._unsettled.pop(ticket)

    def _hear(self, worker: int, ticket: int, outcome: int = 0, data: bytes = b"", summary: list | None = None) -> None:
        if ticket == _RETIRING:
            self._retiring.add(worker)
        elif ticket == _INITIALIZER_FAILED:
            self.abandon("its initializer failed")
        elif ticket in self._unsettled:
            try:
                value = self._loads(data)
            except Exception as error:
                return self.abandon(f"its result could not be unpickled: {error!r}")
            self._take(ticket)(outcome, value, summary)

    def _part_with(self, worker: int, code: int, fault: str | None) -> None:
        self.workers.discard(worker)
        if worker not in self._retiring:
            self.abandon(fault or f"it ended with exit code {code}")
        elif self._most_calls is not None and not self.broken:
            self._retiring.discard(worker)
            self.hire(len(self._unsettled))
        self._tidy()

    def _tidy(self) -> None:
        if not self.workers and (self._is_closed or self.broken):
            _crews.discard(self)
            _hub.tell("destroy", self._calls)

    def abandon(self, reason: str, exit_code: int = -15) -> None:
        """Stops the workers, and fails every call that is not settled."""
        if self.broken:
            return
        self.broken = reason
        for worker in self.workers:
            _hub.tell("stop", worker, exit_code)
        while self._unsettled:
            self._take(next(iter(self._unsettled)))(BROKEN, reason, None)
        self._tidy()

    def close(self) -> None:
        """The workers end when the calls that they have been given are done."""
        self._is_closed = True
        _hub.tell("seal", self._calls)
        self._tidy()

    def join(self) -> None:
        line.wait_until(lambda: not self.workers)


@atexit.register
def _finish() -> None:
    for crew in list(_crews):
        if crew.is_awaited:
            crew.close()
        else:
            crew.abandon("the program ended")
        crew.join()
