from _collections import _count_elements, _is_mapping
from itertools import chain, repeat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator, Mapping
    from typing import Any, NoReturn, Self

__name__ = "collections"


def _count_of(entry: tuple[Any, Any]) -> Any:
    return entry[1]


def _all_counts(left: Counter, right: object, holds: Callable[[Any, Any], object]) -> bool:
    if not isinstance(right, Counter):
        return NotImplemented
    for counter in (left, right):
        for element in counter:
            if not holds(left[element], right[element]):
                return False
    return True


def _combine(left: Counter, right: object, both: Callable[[Any, Any], Any], alone: Callable[[Any], Any]) -> Counter:
    """The positive counts that `both` gives for the elements of `left`, and `alone` for the others of `right`."""
    if not isinstance(right, Counter):
        return NotImplemented
    result = Counter()
    for element, count in left.items():
        if (total := both(count, right[element])) > 0:
            result[element] = total
    for element, count in right.items():
        if element not in left and (total := alone(count)) > 0:
            result[element] = total
    return result


class Counter(dict):
    """A dict from elements to how often they occur. An absent element counts as zero."""

    def __init__(self, iterable: Any = None, /, **kwds: Any) -> None:
        super().__init__()
        self.update(iterable, **kwds)

    def __missing__(self, key: object) -> int:
        return 0

    def __delitem__(self, elem: object) -> None:
        if elem in self:
            super().__delitem__(elem)

    def __repr__(self) -> str:
        name = self.__class__.__name__
        try:
            return f"{name}({dict(self.most_common())!r})" if self else f"{name}()"
        except TypeError:  # The counts have no order.
            return f"{name}({dict(self)!r})"

    def __reduce__(self) -> tuple[type, tuple[dict]]:
        return self.__class__, (dict(self),)

    @classmethod
    def fromkeys(cls, iterable: object, v: object = None) -> NoReturn:
        raise NotImplementedError("Counter.fromkeys() is undefined.  Use Counter(iterable) instead.")

    def copy(self) -> Self:
        return self.__class__(self)

    def total(self) -> Any:
        """The sum of all counts."""
        return sum(self.values())

    def most_common(self, n: int | None = None) -> list[tuple[Any, Any]]:
        """The `n` commonest elements with their counts, or all of them, commonest first."""
        if n is None:
            return sorted(self.items(), key=_count_of, reverse=True)
        from heapq import nlargest

        return nlargest(n, self.items(), _count_of)

    def elements(self) -> Iterator[Any]:
        """Each element, as many times as it counts."""
        return chain.from_iterable(map(repeat, self.keys(), self.values()))

    def update(self, iterable: Any = None, /, **kwds: Any) -> None:
        """Count the items of an iterable, or add the counts of a mapping."""
        if not _is_mapping(iterable):
            if iterable is not None:
                _count_elements(self, iterable)
        elif self:
            for element, count in iterable.items():
                self[element] = count + self.get(element, 0)
        else:
            super().update(iterable)
        if kwds:
            self.update(kwds)

    def subtract(self, iterable: Any = None, /, **kwds: Any) -> None:
        """Undo what `update` would do. Counts may reach zero and below."""
        if iterable is not None:
            for element, count in iterable.items() if _is_mapping(iterable) else zip(iterable, repeat(1)):
                self[element] = self.get(element, 0) - count
        if kwds:
            self.subtract(kwds)

    def __eq__(self, other: object) -> bool:
        return _all_counts(self, other, lambda a, b: a == b)

    def __le__(self, other: Counter) -> bool:
        return _all_counts(self, other, lambda a, b: a <= b)

    def __ge__(self, other: Counter) -> bool:
        return _all_counts(self, other, lambda a, b: a >= b)

    def __ne__(self, other: object) -> bool:
        return not self == other if isinstance(other, Counter) else NotImplemented

    def __lt__(self, other: Counter) -> bool:
        return self <= other and self != other if isinstance(other, Counter) else NotImplemented

    def __gt__(self, other: Counter) -> bool:
        return self >= other and self != other if isinstance(other, Counter) else NotImplemented

    def __add__(self, other: Counter) -> Counter:
        return _combine(self, other, lambda a, b: a + b, lambda b: b)

    def __sub__(self, other: Counter) -> Counter:
        return _combine(self, other, lambda a, b: a - b, lambda b: 0 - b)

    def __or__(self, other: object) -> Counter:
        return _combine(self, other, lambda a, b: b if a < b else a, lambda b: b)

    def __and__(self, other: Counter) -> Counter:
        return _combine(self, other, lambda a, b: a if a < b else b, lambda b: 0)

    def __pos__(self) -> Counter:
        return Counter({element: count for element, count in self.items() if count > 0})

    def __neg__(self) -> Counter:
        return Counter({element: 0 - count for element, count in self.items() if count < 0})

    def _keep_positive(self) -> Self:
        for element, count in list(self.items()):
            if not count > 0:
                del self[element]
        return self

    def __iadd__(self, other: Mapping[Any, Any]) -> Self:
        for element, count in other.items():
            self[element] += count
        return self._keep_positive()

    def __isub__(self, other: Mapping[Any, Any]) -> Self:
        for element, count in other.items():
            self[element] -= count
        return self._keep_positive()

    def __ior__(self, other: Any) -> Self:
        for element, count in other.items():
            if count > self[element]:
                self[element] = count
        return self._keep_positive()

    def __iand__(self, other: Mapping[Any, Any]) -> Self:
        for element, count in self.items():
            if (limit := other[element]) < count:
                self[element] = limit
        return self._keep_positive()
