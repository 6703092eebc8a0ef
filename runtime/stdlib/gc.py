"""The garbage collector's interface. JavaScript's collector can be run on Node, but not inspected."""

from _collector import collect_garbage as _collect_garbage

DEBUG_STATS = 1
DEBUG_COLLECTABLE = 2
DEBUG_UNCOLLECTABLE = 4
DEBUG_SAVEALL = 32
DEBUG_LEAK = 38

garbage: list[object] = []
callbacks: list = []

_enabled = True
_debug = 0
_threshold: tuple[int, ...] = (2000, 10, 0)


def enable() -> None:
    global _enabled
    _enabled = True


def disable() -> None:
    global _enabled
    _enabled = False


def isenabled() -> bool:
    return _enabled


def collect(generation: int = 2) -> int:
    if not 0 <= generation <= 2:
        raise ValueError("invalid generation")
    _announce("start", generation, 0)
    collected = _collect_garbage()
    _announce("stop", generation, collected)
    return collected


def _announce(phase: str, generation: int, collected: int) -> None:
    for callback in list(callbacks):
        callback(phase, {"generation": generation, "collected": collected, "uncollectable": 0})


def get_debug() -> int:
    return _debug


def set_debug(flags: int, /) -> None:
    global _debug
    _debug = flags


def get_threshold() -> tuple[int, ...]:
    return _threshold


def set_threshold(threshold0: int, /, *others: int) -> None:
    global _threshold
    _threshold = (threshold0, *others, *_threshold[1 + len(others) :])


def get_count() -> tuple[int, int, int]:
    return (0, 0, 0)


def get_stats() -> list[dict[str, int]]:
    return [{"collections": 0, "collected": 0, "uncollectable": 0} for _ in range(3)]


def freeze() -> None:
    """Only a forked process would notice, and there is none."""


unfreeze = freeze


def get_freeze_count() -> int:
    return 0


def _unsupported(name: str) -> object:
    def refuse(*args: object, **kwargs: object) -> None:
        raise NotImplementedError(f"py2js does not support gc.{name}: JavaScript's heap cannot be inspected")

    return refuse


get_objects = _unsupported("get_objects")
get_referents = _unsupported("get_referents")
get_referrers = _unsupported("get_referrers")
is_finalized = _unsupported("is_finalized")
is_tracked = _unsupported("is_tracked")
