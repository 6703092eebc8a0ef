# python: 3.14
# The native `pickle` writes and reads the same bytes as CPython's, on seeded values and at the edges of its batches.
import collections
import dataclasses
import datetime
import decimal
import enum
import io
import pickle
from random import Random

random = Random(3)
calls = []


@dataclasses.dataclass
class Point:
    x: object
    y: object = 0


class Slotted:
    __slots__ = ("a", "__dict__")

    def __init__(self):
        self.a, self.b = 1, [2]

    def __repr__(self):
        return f"Slotted({self.a}, {self.b})"


class Hooked:
    def __getstate__(self):
        calls.append("get")
        return 5

    def __setstate__(self, state):
        calls.append(state)

    def __repr__(self):
        return "Hooked"


class Items(list):
    pass


class Colour(enum.Enum):
    RED = 1


Pair = collections.namedtuple("Pair", "a b")
EDGES = [sign * 2**bits + step for bits in (7, 8, 16, 31, 32, 39, 53, 64) for sign in (1, -1) for step in (-1, 0)]
ATOMS = [None, True, 0.0, -0.0, 1.5, float("inf"), "", "é€😀", "\ud800", "x" * 256, b"", b"\xff" * 300, (), *EDGES]
OBJECTS = [Slotted(), datetime.date(2020, 2, 3), decimal.Decimal("1.50"), Point, int, range(3), frozenset([1]), {2}]


def value(depth):
    kind = random.randrange(9 if depth else 2)
    if kind < 2:
        return random.choice((ATOMS, OBJECTS)[kind])
    items = [value(depth - 1) for _ in range(random.randrange(5))]
    makers = list, tuple, Items, Point, collections.deque
    return makers[kind - 2](items) if kind < 7 else (dict, collections.OrderedDict)[kind - 7](enumerate(items))


def check(title, values):
    total = 0
    for item in values:
        data = pickle.dumps(item, random.choice((None, 4, -1)))
        assert ascii(pickle.loads(data)) == ascii(item), item
        total = (total * 31 + int.from_bytes(data)) % (2**61 - 1)
    print(title, total)


def attempt(function, *args):
    try:
        print(function(*args))
    except Exception as error:
        print(type(error).__name__, str(error).partition(" at 0x")[0])


check("atoms", ATOMS)
# Equal strings are one object here, so these bytes are compared with those of the pickler that is written in Python.
for item in [value(2) for _ in range(80)]:
    assert pickle.dumps(item) == pickle._dumps(item) and ascii(pickle.loads(pickle.dumps(item))) == ascii(item), item
check("batches", [make(range(size)) for size in (1000, 1001) for make in (list, Items, set, dict.fromkeys)])
check("frames", [[f"{n:100}" for n in range(1500)], ["x" * 70000, b"y" * 65536, 1], b"z" * 65535])
looped = []
looped.append(looped)
through = ([],)
through[0].append(through)
check("cycles and hooks", [looped, through, [Hooked(), bytearray(b"a")], Pair(1, 2), Colour.RED, 2**3000, len, 1j])
print(calls)

file = io.BytesIO()
for protocol, item in (5, [1]), (2, "old"), (4, "x" * 3000), (0, 2.5):
    pickle.dump(item, file, protocol)
file.seek(0)
print([(len(str(pickle.load(file))), file.tell()) for _ in range(4)])
attempt(pickle.load, file)
attempt(pickle.dumps, [1, (n for n in ())])
attempt(pickle.dumps, 1, 6)
for body in b".", b"(.", b"t.", b"h\x03.", b"}(Nu.", b"NN\x93.", b"N)\x81.", b"\x8c\x02os\x8c\x04nope\x93.", b"]Nb.", b"N", b"J1":
    attempt(pickle.loads, b"\x80\x04" + body)
