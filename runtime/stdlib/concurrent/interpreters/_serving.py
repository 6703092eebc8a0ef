"""An interpreter's own side: it does what it is asked, one request at a time."""

import pickle
import sys

import _hub
from _interpreters import NotShareableError
from _workers import line, sharing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# How a request ended: with a value, with an exception in the code that it ran, or with one for the asker to raise.
DONE, FAILED, REFUSED = range(3)


def _prepare(request: str, data: bytes) -> tuple:
    """The call that a request stands for."""
    main = sys.modules["__main__"]
    given: Any = sharing.loads(data)
    if request == "bind":
        return main.__dict__.update, (given,), {}
    if request == "source":
        return exec, (compile(given, "<script>", "exec"), main.__dict__), {}
    if request == "function":
        script, filename = given
        return _hub.link_function(script, filename, main), (), {}
    return given


def _answer(request: str, data: bytes) -> list:
    try:
        function, args, kwargs = _prepare(request, data)
    except Exception as error:
        return [REFUSED, pickle.dumps(error)]
    try:
        result = function(*args, **kwargs)
    except BaseException as error:
        if (entry := error.__traceback__) and entry.tb_next is not None:
            error.__traceback__ = entry.tb_next
        return [FAILED, sharing.summarize(error)]
    try:
        return [DONE, sharing.dumps(result if request == "call" else None)]
    except NotShareableError as error:
        return [REFUSED, pickle.dumps(error)]


def serve() -> None:
    while line.wait_until(lambda: line.inbox):
        _, request, data = line.inbox.pop(0)
        if request == "close":
            return
        _hub.tell("release", *_answer(request, data))
