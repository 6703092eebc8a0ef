"""heapq.merge, which is a generator."""

from _heapq import heapify, heapify_max, heappop, heappop_max, heapreplace, heapreplace_max

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

__name__ = "heapq"


def merge(*iterables: Iterable[object], key: Callable[[object], object] | None = None, reverse: bool = False) -> Iterator[object]:
    """Lazily join sorted iterables into one sorted stream. Of equal items, those of earlier iterables come first."""
    arrange, pop, replace = (heapify_max, heappop_max, heapreplace_max) if reverse else (heapify, heappop, heapreplace)
    heads = []
    for order, iterable in enumerate(iterables):
        rest = iter(iterable)
        for item in rest:
            heads.append((item if key is None else key(item), -order if reverse else order, item, rest))
            break
    arrange(heads)
    while len(heads) > 1:
        _, order, item, rest = heads[0]
        yield item
        for item in rest:
            replace(heads, (item if key is None else key(item), order, item, rest))
            break
        else:
            pop(heads)
    for _, _, item, rest in heads:
        yield item
        yield from rest
