"""What every random program may use."""

import json
import math
import re
import sys
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from fractions import Fraction

sys.set_int_max_str_digits(0)
inf, nan = math.inf, math.nan
first_line = 0
Pair = namedtuple("Pair", "left right")

# 3.13 and 3.14 word these apart.
REWORDED = re.compile(r"by zero|divmod|modulo|negative power|unhashable|too many values|not in (list|deque)|domain|expected a non|not (a container|iterable)")


def begin(line: int) -> None:
    global first_line
    first_line = line
    print("=====")


def failed(error: BaseException) -> None:
    message = "" if REWORDED.search(str(error)) else ascii(str(error))
    print("failed:", type(error).__name__, message, "at", error.__traceback__.tb_lineno - first_line)


def run(*rows: tuple) -> object:
    def call(program) -> None:
        for row in rows:
            try:
                program(*row)
            except Exception as error:
                failed(error.with_traceback(error.__traceback__.tb_next))

    return call


def drive(generator, script: str) -> None:
    """Takes a step for each letter, and then ends the generator: CPython's collector would do that at some point."""
    steps = {
        "n": lambda: next(generator),
        "s": lambda: generator.send(2),
        "t": lambda: generator.throw(KeyError("thrown")),
        "c": generator.close,
        "l": lambda: list(generator),
        "f": lambda: [item for _, item in zip(range(2), generator)],
    }
    for letter in script + "cl":
        try:
            print(letter, steps[letter](), generator.gi_suspended)
        except BaseException as error:
            print(letter, repr(error), repr(error.__context__), repr(error.__cause__))


def show(value: object) -> None:
    print("callable" if callable(value) else re.sub(r" at 0x\w+", "", repr(value)))


def rough(power: object) -> object:
    """C's pow is not always correctly rounded, so its last digits are left out."""
    return f"{power:.9}" if isinstance(power, float) else "complex" if isinstance(power, complex) else power


def same(value: object = None, v: object = None) -> object:
    return value


def keep(value: object) -> object:
    return value if len(repr(value)) < 200 else type(value)()


def produce(items: list):
    for item in items:
        if item:
            yield item


def relay(count: int):
    try:
        return (yield count), (yield "relayed")
    except KeyError:
        yield "recovered"


class Steps:
    def __init__(self, count: int) -> None: self.count = count
    def __iter__(self) -> "Steps": return self
    def close(self) -> None: print("closed")
    def __next__(self) -> int:
        self.count -= 1
        if self.count < 0:
            raise StopIteration("done")
        return self.count


class Watch:
    def __init__(self, swallows: bool) -> None: self.swallows = swallows
    def __enter__(self) -> None: print("enter")
    def __exit__(self, kind: type, error: BaseException, traceback: object) -> bool:
        print("exit", repr(error))
        return self.swallows


class Box:
    __match_args__ = ("value",)
    def __init__(self, value: object) -> None: self.value = value
    def __repr__(self) -> str: return f"{type(self).__name__}({self.value!r})"
    def __add__(self, other: object) -> list: return [self.value, other]
    def __radd__(self, other: object) -> tuple: return other, self.value
    def __enter__(self) -> "Box": return self
    def __exit__(self, kind: type, error: BaseException, traceback: object) -> bool: return kind is ZeroDivisionError


class Doubled(Box):
    value = property(lambda self: self.stored * 2, lambda self, value: setattr(self, "stored", value))


class Int(int):
    def __repr__(self) -> str: return f"Int({int(self)})"
    def __radd__(self, other: object) -> float: return 7.0
    def __mul__(self, other: object) -> int: return -5


class Real(float):
    def __repr__(self) -> str: return f"Real({float(self)})"
    def __rmul__(self, other: object) -> int: return 9
    def __sub__(self, other: object) -> bool: return True
    def __lt__(self, other: object) -> int: return 2


class Text(str):
    def __len__(self) -> int: return 1
    def __radd__(self, other: object) -> str: return "radd"
    def lower(self) -> str: return "lowered"


class Items(list):
    def __getitem__(self, at: object) -> object: return super().__getitem__(-1 if at == 0 else at)
    def __iter__(self) -> object: return iter(list.copy(self)[::-1])
    def append(self, item: object) -> None: self.insert(0, item)


class Table(dict):
    def __missing__(self, key: object) -> int: return -1
    def __setitem__(self, key: object, value: object) -> None: super().__setitem__(key, (value,))
    def get(self, key: object, default: object = None) -> int: return 40


class Key:
    def __init__(self, value: int) -> None: self.value = value
    def __repr__(self) -> str: return f"Key({self.value})"
    def __hash__(self) -> int: return hash(self.value)
    def __eq__(self, other: object) -> bool: return self.value == getattr(other, "value", other)


class Named:
    __slots__ = ()
    def __repr__(self) -> str: return type(self).__name__


class Computed(Named):
    def __get__(self, instance: object, owner: type) -> tuple: return instance, owner.__name__


class Stored(Computed):
    def __set__(self, instance: object, value: object) -> None: print("stored", value)
