# Whatever recurses without end, or over data that is too deep, raises an error that can be caught.
import copy
import functools
import json
import re


def nested(wrap):
    return functools.reduce(lambda inner, _: wrap(inner), range(100_000), 0)


def cycle():
    items = []
    items.append(items)
    return items


class Endless:
    def __repr__(self): return f"{self!r}"
    def __eq__(self, other): return [self] == [Endless()]
    def __lt__(self, other): return sorted([self, other])
    def __hash__(self): return hash((self,))
    def __iter__(self): return iter(self)
    def __getitem__(self, key): return self[key]
    def __getattr__(self, name): return self.other
    def __setattr__(self, name, value): self.other = value
    def __add__(self, other): return sum([other], self)
    def __call__(self, **options): return self(**options)
    def __deepcopy__(self, memo): return copy.deepcopy(self)
    value = property(lambda self: self.value)


class Chain:
    def __init__(self): Chain()


def delegating(): yield from delegating()
def looping(): return sum(looping() for _ in [1])
async def awaiting(): await awaiting()
def substituting(match=None): return re.sub("a", substituting, "a")


@functools.cache
def cached(n): return cached(n + 1)


def handling():
    try:
        raise KeyError
    except KeyError:
        handling()


lists, dicts = nested(lambda inner: [inner]), nested(lambda inner: {"a": inner})
CASES = {
    "repr of data": lambda: repr(lists),
    "str of data": lambda: str(dicts),
    "== of data": lambda: cycle() == cycle(),
    "dumps": lambda: json.dumps(lists),
    "dumps with default": lambda: json.dumps(Chain, default=lambda _: [object()]),
    "loads": lambda: json.loads("[" * 300_000 + "]" * 300_000),
    "deepcopy of data": lambda: copy.deepcopy(dicts),
    "__deepcopy__": lambda: copy.deepcopy(Endless()),
    "__repr__": lambda: repr(Endless()),
    "__eq__": lambda: Endless() == 1,
    "__lt__": lambda: Endless() < Endless(),
    "__hash__": lambda: {Endless()},
    "__iter__": lambda: list(Endless()),
    "__getitem__": lambda: Endless()[0],
    "__getattr__": lambda: hasattr(Endless(), "x"),
    "__setattr__": lambda: setattr(Endless(), "x", 1),
    "__add__": lambda: Endless() + 1,
    "__call__": lambda: Endless()(a=1),
    "__init__": Chain,
    "property": lambda: Endless().value,
    "yield from": lambda: next(delegating()),
    "generator expression": looping,
    "await": lambda: awaiting().send(None),
    "re.sub": substituting,
    "cache": lambda: cached(0),
    "except": handling,
}
for name, case in CASES.items():
    try:
        case()
    except RuntimeError as error:  # To name the subclass would have calls counted, and spare the real stack.
        print(name, "raises", type(error).__name__)

print(repr([[1]]), json.dumps([[1]]), functools.partial(max, *range(200_000))())
