"""Event loop policies, which Python 3.14 deprecates."""

from _asyncio import AbstractEventLoop, BaseEventLoop, swap_policy


class AbstractEventLoopPolicy:
    def get_event_loop(self) -> AbstractEventLoop:
        raise NotImplementedError

    def set_event_loop(self, loop: AbstractEventLoop | None) -> None:
        raise NotImplementedError

    def new_event_loop(self) -> AbstractEventLoop:
        raise NotImplementedError


class DefaultEventLoopPolicy(AbstractEventLoopPolicy):
    _loop: AbstractEventLoop | None = None

    def get_event_loop(self) -> AbstractEventLoop:
        if self._loop is None:
            raise RuntimeError("There is no current event loop in thread 'MainThread'.")
        return self._loop

    def set_event_loop(self, loop: AbstractEventLoop | None) -> None:
        if loop is not None and not isinstance(loop, AbstractEventLoop):
            raise TypeError(f"loop must be an instance of AbstractEventLoop or None, not '{loop.__class__.__name__}'")
        self._loop = loop

    def new_event_loop(self) -> AbstractEventLoop:
        return BaseEventLoop()


_policy: AbstractEventLoopPolicy | None = None


def get_event_loop_policy() -> AbstractEventLoopPolicy:
    global _policy
    if _policy is None:
        _policy = DefaultEventLoopPolicy()
        _policy.set_event_loop(swap_policy(_policy))
    return _policy


def set_event_loop_policy(policy: AbstractEventLoopPolicy | None) -> None:
    global _policy
    if policy is not None and not isinstance(policy, AbstractEventLoopPolicy):
        raise TypeError(f"policy must be an instance of AbstractEventLoopPolicy or None, not '{policy.__class__.__name__}'")
    _policy = policy
    swap_policy(policy)
