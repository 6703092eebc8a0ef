# python: 3.14
import functools
from collections.abc import Sized
from functools import Placeholder, partial


def show(*args, **kwargs):
    return args, kwargs


nested = partial(partial(show, Placeholder, 2, a=1), Placeholder, 3, b=2)
print(nested(1, 4, a=0), nested.args, nested.keywords, partial(max, 1, key=abs))
print(functools.reduce(max, [], initial=None), sorted("bca", key=functools.cmp_to_key(lambda a, b: ord(b) - ord(a))))


@functools.lru_cache(maxsize=2)
def double(value, scale=2):
    """Twice."""
    return value * scale


print([double(value) for value in (1, 2, 1, 3, 2, 1.0)], double(1, scale=3), double.cache_info(), double.cache_parameters())
print(double.__name__, double.__doc__, double.__wrapped__(4), functools.wraps(double)(lambda: 0).__qualname__)


@functools.total_ordering
class Version:
    def __init__(self, number):
        self.number = number

    def __eq__(self, other):
        return self.number == other.number

    def __ge__(self, other):
        return self.number >= other.number

    @functools.cached_property
    def label(self):
        print("computing")
        return f"v{self.number}"

    shown = functools.partialmethod(lambda self, *args: (self.number, args), "first")


one = Version(1)
print([(one < other, one <= other, one > other) for other in map(Version, range(3))], one.label, one.label, one.shown(2))


@functools.singledispatch
def kind(value):
    return "object"


kind.register(Sized, lambda value: "sized")
kind.register(int | float, lambda value: "number")
print([kind(value) for value in (None, [], True, 1.5)])
