"""Context managers that replace a standard stream for a while."""

import sys
from _context_protocols import AbstractContextManager

# These classes are pickled and shown under the name that they are imported from.
__name__ = "contextlib"


class _RedirectStream(AbstractContextManager):
    _stream: str

    def __init__(self, new_target: object) -> None:
        self._target = new_target
        # A stack, since one instance may be entered again inside its own block.
        self._replaced: list[object] = []

    def __enter__(self) -> object:
        self._replaced.append(getattr(sys, self._stream))
        setattr(sys, self._stream, self._target)
        return self._target

    def __exit__(self, *exc_info: object) -> None:
        setattr(sys, self._stream, self._replaced.pop())


class redirect_stdout(_RedirectStream):
    """Sends `sys.stdout` to another file for the length of the block."""

    _stream = "stdout"


class redirect_stderr(_RedirectStream):
    """Sends `sys.stderr` to another file for the length of the block."""

    _stream = "stderr"
