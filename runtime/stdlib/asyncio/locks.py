"""Locks, events, conditions, semaphores and barriers for tasks. Waiters are served in order."""

from _asyncio import BrokenBarrierError, CancelledError, Future
from _collections import deque

from .mixins import _LoopBoundMixin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Awaitable, Callable


class _Waitable(_LoopBoundMixin):
    """Keeps a line of futures, one for each task that waits."""

    _waiters: deque[Future[bool]] | None = None
    # Of a subclass that keeps this `_status`.
    locked: Callable[..., bool]

    def __repr__(self) -> str:
        waiters = f", waiters:{len(self._waiters)}" if self._waiters else ""
        return f"{object.__repr__(self)[:-1]} [{self._status()}{waiters}]>"

    def _status(self) -> str:
        return "locked" if self.locked() else "unlocked"

    def _has_waiters(self) -> bool:
        if self._waiters:
            for waiter in self._waiters:
                if not waiter.cancelled():
                    return True
        return False

    async def _stand_in_line(self, waiter: Future[bool]) -> None:
        if self._waiters is None:
            self._waiters = deque()
        self._waiters.append(waiter)
        try:
            await waiter
        finally:
            self._waiters.remove(waiter)

    def _wake(self, count: int) -> int:
        """Wakes up to `count` of those who still wait, and tells how many."""
        woken = 0
        if self._waiters:
            for waiter in self._waiters:
                if woken >= count:
                    break
                if not waiter.done():
                    waiter.set_result(True)
                    woken += 1
        return woken


class _Acquirable(_Waitable):
    acquire: Callable[..., Awaitable[bool]]
    release: Callable[..., None]

    async def __aenter__(self) -> None:
        await self.acquire()

    async def __aexit__(self, kind: type | None, error: BaseException | None, traceback: object) -> None:
        self.release()


class Lock(_Acquirable):
    def __init__(self) -> None:
        self._locked = False

    def locked(self) -> bool:
        return self._locked

    async def acquire(self) -> bool:
        if self._locked or self._has_waiters():
            try:
                await self._stand_in_line(self._get_loop().create_future())
            except CancelledError:
                # It may have been our turn, which must not be lost.
                self._offer()
                raise
        self._locked = True
        return True

    def release(self) -> None:
        if not self._locked:
            raise RuntimeError("Lock is not acquired.")
        self._locked = False
        self._offer()

    def _offer(self) -> None:
        # A first waiter that is done already will either take the lock or offer it on.
        if not self._locked and self._waiters and not self._waiters[0].done():
            self._waiters[0].set_result(True)


class Event(_Waitable):
    def __init__(self) -> None:
        self._waiters = deque()
        self._value = False

    def _status(self) -> str:
        return "set" if self._value else "unset"

    def is_set(self) -> bool:
        return self._value

    def set(self) -> None:
        if not self._value:
            self._value = True
            self._wake(len(self._waiters))  # pyright: ignore[reportArgumentType]

    def clear(self) -> None:
        self._value = False

    async def wait(self) -> bool:
        if not self._value:
            await self._stand_in_line(self._get_loop().create_future())
        return True


class Condition(_Acquirable):
    def __init__(self, lock: Lock | None = None) -> None:
        self._lock = lock = Lock() if lock is None else lock
        self.locked, self.acquire, self.release = lock.locked, lock.acquire, lock.release
        self._waiters = deque()

    async def wait(self) -> bool:
        """Lets go of the lock until notified. It holds the lock again however it ends."""
        if not self.locked():
            raise RuntimeError("cannot wait on un-acquired lock")
        waiter = self._get_loop().create_future()
        self.release()
        try:
            try:
                await self._stand_in_line(waiter)
            finally:
                await self._reacquire()
        except BaseException:
            # A notification that we may have used up goes to the next in line.
            self._wake(1)
            raise
        return True

    async def _reacquire(self) -> None:
        cancellation = None
        held = False
        while not held:
            try:
                await self.acquire()
                held = True
            except CancelledError as error:
                cancellation = error
        if cancellation is not None:
            raise cancellation

    async def wait_for(self, predicate: Callable[[], object]) -> object:
        while not (result := predicate()):
            await self.wait()
        return result

    def notify(self, n: int = 1) -> None:
        if not self.locked():
            raise RuntimeError("cannot notify on un-acquired lock")
        self._wake(n)

    def notify_all(self) -> None:
        self.notify(len(self._waiters))  # pyright: ignore[reportArgumentType]


class Semaphore(_Acquirable):
    def __init__(self, value: int = 1) -> None:
        if value < 0:
            raise ValueError("Semaphore initial value must be >= 0")
        self._value = value

    def _status(self) -> str:
        return "locked" if self.locked() else f"unlocked, value:{self._value}"

    def locked(self) -> bool:
        return self._value == 0 or self._has_waiters()

    async def acquire(self) -> bool:
        if not self.locked():
            self._value -= 1
            return True
        waiter = self._get_loop().create_future()
        try:
            await self._stand_in_line(waiter)
        except CancelledError:
            # Whoever woke us has taken a unit on our behalf.
            if waiter.done() and not waiter.cancelled():
                self._value += 1
            raise
        finally:
            self._value -= self._wake(self._value)
        return True

    def release(self) -> None:
        self._value += 1 - self._wake(1)


class BoundedSemaphore(Semaphore):
    def __init__(self, value: int = 1) -> None:
        super().__init__(value)
        self._bound_value = value

    def release(self) -> None:
        if self._value >= self._bound_value:
            raise ValueError("BoundedSemaphore released too many times")
        super().release()


class Barrier(_LoopBoundMixin):
    """Holds tasks until `parties` of them wait. It is filling, draining, resetting or broken."""

    def __init__(self, parties: int) -> None:
        if parties < 1:
            raise ValueError("parties must be >= 1")
        self._parties = parties
        self._changed = Condition()
        self._state = "filling"
        self._count = 0

    def __repr__(self) -> str:
        waiters = "" if self.broken else f", waiters:{self.n_waiting}/{self._parties}"
        return f"{object.__repr__(self)[:-1]} [{self._state}{waiters}]>"

    @property
    def parties(self) -> int:
        return self._parties

    @property
    def n_waiting(self) -> int:
        return self._count if self._state == "filling" else 0

    @property
    def broken(self) -> bool:
        return self._state == "broken"

    async def __aenter__(self) -> int:
        return await self.wait()

    async def __aexit__(self, *exc_info: object) -> None:
        pass

    def _become(self, state: str) -> None:
        self._state = state
        self._changed.notify_all()

    async def wait(self) -> int:
        """Gives the caller's place in the order of arrival, from 0."""
        async with self._changed:
            await self._changed.wait_for(lambda: self._state == "filling" or self.broken)
            if self.broken:
                raise BrokenBarrierError("Barrier aborted")
            place = self._count
            self._count += 1
            try:
                if self._count == self._parties:
                    self._become("draining")
                await self._changed.wait_for(lambda: self._state != "filling")
                if self._state != "draining":
                    raise BrokenBarrierError("Abort or reset of barrier")
                return place
            finally:
                self._count -= 1
                if self._count == 0:
                    self._become("broken" if self.broken else "filling")

    async def reset(self) -> None:
        async with self._changed:
            self._become("resetting" if self._count else "filling")

    async def abort(self) -> None:
        async with self._changed:
            self._become("broken")
