"""What lists, sets and dicts do through their shortcuts, beside subclasses that must not take them."""

from collections import OrderedDict, defaultdict, namedtuple


class Backwards(dict):
    def __iter__(self):
        return reversed([*super().__iter__()])


class Evens(set):
    def __iter__(self):
        return iter([0, 2])


class Swapped(namedtuple("Pair", "a b")):
    def __iter__(self):
        return iter((self[1], self[0]))


ordered = OrderedDict(a=1, b=2, c=3)
ordered.move_to_end("c", last=False)
for source in (Backwards(a=1, b=2), Evens([1]), ordered, ordered.items(), defaultdict(int, {2: 1}).values()):
    print(list(source), tuple(source))
for span in (range(5, -4, -3), range(0), range(2**53 - 2, 2**53 + 1), range(-(2**53) + 1, 2**53 - 1, 2**53 - 3)):
    print(list(span), sorted(span))
a, b = Swapped(1, 2)
c, d = namedtuple("Pair", "a b")(1, 2)
print(a, b, c, d)

rows = [[item] * count for item in (0, 0.0, -0.0, False, None, "x") for count in (3, 17, 4096, 4097)]
rows[0][0] = rows[1][0] = rows[2][0] = 9
print([(len(row), row[-1]) for row in rows], [0] * 3)

# Keys that come and go, as in a search that backtracks.
for size in (0, 3, 7, 40):
    seen = dict.fromkeys(range(size))
    for step in range(600):
        seen[1000 + step % 3] = step
        seen[-step - 1] = step
        if step % 50:
            del seen[-step - 1]
        assert seen.pop(1000 + step % 3) == step
    print(len(seen), list(seen)[-3:], all(key in seen for key in list(seen)), 1000 in seen)

small, large = frozenset([-1, 5, 64]), set(range(-3, 70, 2))
print(large - small, small | {8, 16}, large.copy() == large, hash(small), hash(frozenset([-1.0, 5, 64])))
print(dict(b=1, a=2), [dict(key=value) for value in range(2)])


class Base:
    def name(self):
        return "base"


class Middle(Base):
    def name(self):
        return "middle"


class Leaf(Middle):
    def name(self, after):
        return super(after, self).name()


print([Leaf().name(Leaf), Leaf().name(Leaf), Leaf().name(Middle), Leaf().name(Leaf)])
Middle.name = lambda self: "patched"
print(Leaf().name(Leaf))

Point = namedtuple("Point", "x y")
point = Point(1, (2.5, -1))
print([hash(point) == hash((1, (2.5, -1))) for _ in range(2)], {point: 1}[1, (2.5, -1)], point in {(1, (2.5, -1))})
for attempt in range(2):
    try:
        hash(Point(1, []))
    except TypeError as error:
        print(error)
print({b"ab": 1}[bytes([97, 98])], bytes([97, 200]) > bytes([97, 99]), bytes([1]) < bytes([1, 0]))
gapped = {"a": 1, "b": 2, "c": 3}
del gapped["b"]
print({**gapped, **{"a": 0}}, gapped)


class Caller:
    def __init__(self):
        self.act = self.first

    def first(self, value):
        return "first", value

    def swap(self):
        self.act = lambda value: ("second", value)

    def run(self):
        return self.act(self.swap()), self.act(value=1)


class Inherits(Caller):
    def __init__(self):
        pass

    def act(self, value):
        return "method", value


print(Caller().run(), Inherits().run())

# A key that the loop has not reached is not skipped when earlier ones go.
moving = {0: 1, "a": 2}
moving[1, 2] = 1
try:
    for key in moving:
        print(key)
        moving["a"] += moving.pop(key, moving.setdefault(2, 2))
except RuntimeError as error:
    print(error, moving)
