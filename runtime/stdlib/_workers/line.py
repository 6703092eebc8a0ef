"""Hearing from the hub, and waiting for it."""

import _thread
from collections.abc import Callable

import _hub

# By the id of the other thread.
on_message: dict[int, Callable[..., None]] = {}
on_exit: dict[int, Callable[[int, str | None], None]] = {}
# Messages from the threads that have no handler, each with its sender first.
inbox: list[list] = []
# By queue: how often it has been heard to change.
changes: dict[int, int] = {}

_PATIENCE = 0.5


def _handle(report: list) -> None:
    kind, source, *details = report
    if kind == "changed":
        changes[source] = changes.get(source, 0) + 1
    elif kind == "exit":
        on_message.pop(source, None)
        if handler := on_exit.pop(source, None):
            handler(*details)
    elif handler := on_message.get(source):
        handler(*details)
    else:
        inbox.append([source, *details])


_hub.listen(_handle)


def wait_until(is_ready: Callable[[], object], timeout: float | None = None) -> bool:
    """Waits for something that only a report from the hub can bring about, and gives whether it came."""
    _hub.expect(1)
    try:
        if timeout is not None:
            return _hub.wait_until(is_ready, timeout)
        if _thread.get_ident() != _thread._get_main_thread_ident():  # pyright: ignore[reportAttributeAccessIssue]
            return _wait_in_thread(is_ready)
        return _hub.wait_until(lambda: is_ready() or _hub.tell("park", _hub.received()), None)
    finally:
        _hub.expect(-1)


def _wait_in_thread(is_ready: Callable[[], object]) -> bool:
    """The threads below this one cannot run meanwhile, so if every worker waits too, nothing will ever happen."""
    was_quiet = False
    while not _hub.wait_until(is_ready, _PATIENCE):
        is_quiet = _hub.ask("othersParked")
        if was_quiet and is_quiet:
            raise RuntimeError(
                "waiting for a worker would never end: it waits too, and py2js runs threads one at a time, so no "
                "other thread can answer it. Wait in the main thread, or use Interpreter.call_in_thread()"
            )
        was_quiet = is_quiet
    return True
