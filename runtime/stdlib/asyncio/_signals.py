"""A loop's signal handlers."""

import signal
from _asyncio import BaseEventLoop

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_handled: set[int] = set()


def add_signal_handler(loop: BaseEventLoop, sig: int, callback: Callable[..., object], *args: object) -> None:
    signal.signal(sig, lambda number, frame: loop.is_closed() or loop.call_soon(callback, *args))
    _handled.add(sig)


def remove_signal_handler(loop: BaseEventLoop, sig: int) -> bool:
    if sig not in _handled:
        return False
    _handled.remove(sig)
    signal.signal(sig, signal.default_int_handler if sig == signal.SIGINT else signal.SIG_DFL)
    return True
