"""What a pool's asynchronous methods give."""

from collections import deque
from collections.abc import Callable, Iterator
from types import GenericAlias

import _hub

from .context import TimeoutError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

type Callback = Callable[[object], object] | None


class ApplyResult:
    __class_getitem__ = classmethod(GenericAlias)

    def __init__(self, callback: Callback, error_callback: Callback) -> None:
        self._callbacks = {True: callback, False: error_callback}
        self._outcome: tuple[bool, Any] | None = None

    def _set(self, success: bool, value: Any) -> None:
        try:
            if (callback := self._callbacks[success]) is not None:
                callback(value)
        finally:
            self._outcome = success, value

    def ready(self) -> bool:
        _hub.poll()
        return self._outcome is not None

    def successful(self) -> bool:
        if not self.ready():
            raise ValueError(f"{self!r} not ready")
        return self._outcome[0]  # pyright: ignore[reportOptionalSubscript]

    def wait(self, timeout: float | None = None) -> None:
        _hub.wait_until(lambda: self._outcome, timeout)

    def get(self, timeout: float | None = None) -> Any:
        self.wait(timeout)
        if self._outcome is None:
            raise TimeoutError
        success, value = self._outcome
        if not success:
            raise value
        return value


class MapResult(ApplyResult):
    """It is ready when every chunk is, and keeps the first failure to arrive."""

    def __init__(self, count: int, callback: Callback, error_callback: Callback) -> None:
        super().__init__(callback, error_callback)
        self._chunks: list[list] = [[]] * count
        self._missing = count
        self._error: BaseException | None = None
        if count == 0:
            self._outcome = True, []

    def _set_chunk(self, index: int, success: bool, value: Any) -> None:
        if success:
            self._chunks[index] = value
        elif self._error is None:
            self._error = value
        self._missing -= 1
        if self._missing > 0:
            return
        if self._error is None:
            self._set(True, [item for chunk in self._chunks for item in chunk])
        else:
            self._set(False, self._error)


class IMapIterator:
    """Draws on its input as results come, so that the input may be endless."""

    def __init__(self, chunks: Iterator[tuple], send: Callable[[tuple, Callable], None], window: int) -> None:
        self._chunks: Iterator[tuple] | None = chunks
        self._send = send
        self._window = window
        self._sent = self._received = self._released = 0
        self._is_feeding = False
        self._early: dict[int, tuple[bool, Any]] = {}
        self._items: deque[tuple[bool, Any]] = deque()
        self._feed()

    def _feed(self) -> None:
        if self._is_feeding:
            return
        self._is_feeding = True
        try:
            while self._chunks is not None and self._sent - self._received < self._window:
                self._send_next(self._chunks)
        finally:
            self._is_feeding = False

    def _send_next(self, chunks: Iterator[tuple]) -> None:
        index = self._sent
        try:
            chunk = next(chunks)
        except StopIteration:
            self._chunks = None
        except Exception as error:
            self._chunks = None
            self._sent += 1
            self._set_chunk(index, False, error)
        else:
            self._sent += 1
            self._send(chunk, lambda success, value: self._set_chunk(index, success, value))

    def _place_of(self, index: int) -> int:
        return index

    def _set_chunk(self, index: int, success: bool, value: Any) -> None:
        self._early[self._place_of(index)] = success, value
        self._received += 1
        while self._released in self._early:
            success, value = self._early.pop(self._released)
            self._items.extend([(True, item) for item in value] if success else [(False, value)])
            self._released += 1
        self._feed()

    def __iter__(self) -> IMapIterator:
        return self

    def next(self, timeout: float | None = None) -> object:
        def is_ready() -> bool:
            return bool(self._items) or (self._chunks is None and self._received == self._sent)

        if not self._items and not _hub.wait_until(is_ready, timeout):
            raise TimeoutError
        if not self._items:
            raise StopIteration
        success, value = self._items.popleft()
        if not success:
            raise value
        return value

    __next__ = next


class IMapUnorderedIterator(IMapIterator):
    def _place_of(self, index: int) -> int:
        return self._received
