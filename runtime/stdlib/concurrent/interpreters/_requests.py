"""Asking an interpreter to do something, and hearing how it went."""

import atexit
import threading
from collections.abc import Callable

import _hub
from _interpreters import ExecutionFailed, InterpreterError, InterpreterNotFoundError
from _workers import line, sharing
from concurrent.interpreters._serving import DONE, FAILED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ENDED = -1

_unanswered: set[Request] = set()


def state_of(id: int, claims: bool = False) -> str:
    """ "idle" or "running"."""
    state = _hub.ask("claim", id, claims)
    if state == "missing":
        raise InterpreterNotFoundError(f"unrecognized interpreter ID {id}")
    return state


class Request:
    def __init__(self, id: int, request: str, payload: object) -> None:
        data = sharing.dumps(payload)
        if state_of(id, claims=True) == "running":
            raise InterpreterError("interpreter already running")
        # An earlier request's answer may be on its way, and must not be taken for this one's.
        _hub.poll()
        self.answer: tuple[int, Any] | None = None
        self.on_answer: Callable[[], None] | None = None
        self._id = id
        line.on_message[id] = self._hear
        line.on_exit[id] = lambda code, fault: self._hear(_ENDED, fault or f"exit code {code}")
        _unanswered.add(self)
        _hub.expect(1)
        _hub.tell("send", id, request, data)

    def _hear(self, outcome: int, detail: object) -> None:
        line.on_message.pop(self._id, None)
        line.on_exit.pop(self._id, None)
        _unanswered.discard(self)
        _hub.expect(-1)
        self.answer = outcome, detail
        if self.on_answer is not None:
            self.on_answer()

    def wait(self, timeout: float | None = None) -> bool:
        return line.wait_until(lambda: self.answer, timeout)

    def result(self) -> object:
        if self.answer is None:
            self.wait()
        outcome, detail = self.answer  # pyright: ignore[reportGeneralTypeIssues]
        if outcome == DONE:
            return sharing.loads(detail)
        if outcome == FAILED:
            raise ExecutionFailed(sharing.exception_info(*detail))
        if outcome == _ENDED:
            raise InterpreterError(f"interpreter {self._id} ended while it was running ({detail})")
        raise sharing.loads(detail)  # pyright: ignore[reportGeneralTypeIssues]


class CallThread(threading.Thread):
    """Stands for a call that runs in an interpreter. A real `Thread` would start late, and then hold up its starter."""

    _started: threading.Event

    def __init__(self, request: Request) -> None:
        super().__init__()
        self._request = request
        self._started.set()
        request.on_answer = self._report

    def _report(self) -> None:
        try:
            self._request.result()
        except Exception as error:
            threading.excepthook(threading.ExceptHookArgs([type(error), error, error.__traceback__, self]))

    def is_alive(self) -> bool:
        return not self._request.wait(0)

    def join(self, timeout: float | None = None) -> None:
        self._request.wait(timeout)


@atexit.register
def _await_calls() -> None:
    for request in list(_unanswered):
        if request.on_answer is not None:
            request.wait()
        elif request.answer is None:
            # Its caller gave up waiting, so it must not keep the program alive.
            request._hear(_ENDED, "the program ended")
