# python: 3.14
"""Each operator and protocol is cached on the class. A site must see every change to it, and every kind of operand."""
import builtins


def use(a, b):
    def attempt(action):
        try:
            return action()
        except (TypeError, KeyError, IndexError) as error:
            return f"{type(error).__name__}: {error}"

    def store():
        a[0] = b

    def grow():
        c = a
        c += b
        return c

    def enter():
        with a as value:
            return value

    actions = [
        lambda: a + b, lambda: a * 2, grow, lambda: a < b, lambda: a == b, lambda: 1 if a != b else 0, lambda: a[0], store,
        lambda: b in a, lambda: len(a), lambda: 1 if a else 0, lambda: [x for x in a], lambda: len({a, b}),
        lambda: isinstance(a, Mixin), lambda: isinstance(a, (int, Mixin)), enter,
    ]
    for _ in range(3):
        results = [attempt(action) for action in actions]
    print(results)


class Mixin:
    pass


class Root:
    def __repr__(self):
        return type(self).__name__


class Base(Root):
    pass


class Child(Base):
    pass


use(Child(), Child())
for owner in Base, Child:
    tag = owner.__name__
    owner.__add__ = lambda self, other, tag=tag: f"{tag} add"
    owner.__mul__ = lambda self, other: NotImplemented
    owner.__lt__ = lambda self, other, tag=tag: f"{tag} lt"
    owner.__eq__ = lambda self, other, tag=tag: tag == "Base"
    owner.__hash__ = lambda self: 7
    owner.__getitem__ = lambda self, key, tag=tag: [tag][key]
    owner.__setitem__ = lambda self, key, value: None
    owner.__len__ = lambda self, tag=tag: tag.count("B")
    owner.__enter__ = lambda self, tag=tag: tag
    owner.__exit__ = lambda self, *details: None
    use(Child(), Child())

Child.__iadd__ = lambda self, other: NotImplemented
Child.__contains__ = Child.__iter__ = Child.__hash__ = None
Child.__bool__ = lambda self: True
Base.__bases__ = Root, Mixin
use(Child(), Child())


# A subclass that comes later goes first.
class Late(Base):
    def __radd__(self, other):
        return "Late radd"

    def __gt__(self, other):
        return "Late gt"


use(Base(), Late())
del Base.__add__, Base.__len__, Base.__getitem__
use(Base(), 1)


class Items(list):
    def __getitem__(self, key):
        return "own"


class Table(dict):
    def __missing__(self, key):
        return "missing"

    def __contains__(self, key):
        return []


for pair in ([1], [2]), (Items([1]), (2,)), ({0: 1}, 0), (Table(), 0), ({1}, True), ("ab", "a"), (None, None), (1, True), (range(2), 1.0):
    use(*pair)


class Point:
    def __init__(self, x):
        self.x = x


class Named(Point):
    def __init__(self, x):
        super().__init__(x)


def make():
    return [vars(Named(n)) for n in range(3)]


print(make())
Point.__init__ = lambda self, x: setattr(self, "y", x)
print(make())
Named.__new__ = lambda cls, x: Point(-x)
print(make())


def inlined(a):
    pairs = [(i, x) for i, x in enumerate(a, 1)], [(x, y) for x, y in zip(a, a[1:])]
    return pairs, len(a), type(a), isinstance(a, str), ord("a"), int(2.5), float(2), sorted(set(x for x in a)), "-".join(str(x) for x in a)


for value in [1, 2], (3,), "ab", Items([1, 2]), range(2):
    print(inlined(value))
names = "enumerate", "zip", "len", "type", "isinstance", "ord", "int", "float"
saved = {name: getattr(builtins, name) for name in names}
for name in names:
    setattr(builtins, name, lambda *args, name=name: [(name, 0)])
patched = inlined([1])
vars(builtins).update(saved)
print(patched)


def changing(items):
    for position, item in enumerate(items):
        if position < 2:
            items.append(item)
    for left, right in zip(items, items):
        items.pop()
    return items, position, left


def last(items, position):
    try:
        return items[position]
    except IndexError as error:
        return error


print(changing([1, 2]), [last(items, n) for items in ([1], (1,), "a") for n in (0, 1, -1, -2, True)])
print([(x in (1, 2), x in ["a", "b"], x not in {0}) for x in (1, 1.0, True, "a", -0.0, 0.5, None)])
