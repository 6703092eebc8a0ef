"""What locks and queues have in common."""

from _asyncio import AbstractEventLoop, _get_running_loop


class _LoopBoundMixin:
    """Belongs to the loop on which it first had to wait."""

    _loop: AbstractEventLoop | None = None

    def _get_loop(self) -> AbstractEventLoop:
        current = _get_running_loop()
        if self._loop is None:
            self._loop = current
        elif self._loop is not current:
            raise RuntimeError(f"{self!r} is bound to a different event loop")
        return current  # pyright: ignore[reportReturnType]
