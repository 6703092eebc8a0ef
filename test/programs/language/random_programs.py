# Written by `npm run differential -- --programs 60 --seed 7 --sample FILE`.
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
begin(171)
@run((1, 4503599627370497, (-0.0),), (2, None, inf,), (3, True, 1,), (0, 2, 0,), (3, 9007199254740993, 9007199254740992.0,), (2, inf, 2147483647.5,), (1, 0.5, True,), (2, 4503599627370497, 2,))
def program(n, p, q):
    i = (-9007199254740993)
    j, k = 7, (-1)
    x = n/2
    y, v, fuel, xs, box = 0.5, p, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = len(xs), 1.5
    while fuel > 0 and (((j * n) // (-4)) == ord('a') > ((j // q) % min(z+i for z in (x,i)))):
        fuel -= 1
        inner()
        if isinstance(max(z+i for z in range(1,4)), float):
            v = float(sum(1.0*z*x for z in (x,i)))
            xs[n] += min(((2 * (-1) + k) & 0xFFFFFFFF), k)
        else:
            print(max(z/2 for z in range(1,4)))
            x = ((((k * n + n) & 255) - ((i * n + 5) & 255)) / float(box.value))
        del v
    print(i, j, k, x, y, v, p, q, xs, box)
begin(192)
def steps(n):
    x, fuel = 0, 4
    while (fuel := fuel - 1) > 0:
        if x:
            if x: continue
            if x: raise KeyError(n)
        else:
            n += (yield x) or 1
    try:
        x = [n, (yield 1), (n := n + 1), (yield 2)]
    finally:
        for n in range(2):
            yield n
        else:
            if True: raise KeyError(n)
            x = [n, (yield 1), (n := n + 1), (yield 2)]
    yield "end"
for script in "ncncnsc", "nsl", "nnn", "l", "cn":
    g = steps(len(script) % 3)
    drive(g, script)
begin(213)
def steps(n):
    x, fuel = 0, 4
    try:
        with Watch(True):
            print(g.gi_running)
            if n%2: raise KeyError(n)
        for n, x in enumerate('ab'):
            if n: continue
            if True: raise ZeroDivisionError
    finally:
        yield x
    if x:
        x = yield from range(n)
        try:
            x = yield from (1,2)
        except KeyError as e:
            print(repr(e), repr(e.__context__))
            print(x, n)
            if True: raise KeyError(n)
    else:
        yield n
    yield "end"
for script in "nnsscfnf", "nllc", "nsn", "l", "cn":
    g = steps(len(script) % 3)
    drive(g, script)
begin(239)
@run((2, 1.0, (-2.5),), (1, (-2.5), 1000003,), (True, nan, inf,), (1, 2.0, (-inf),), (2, 1.5, Real(0.5),), (2, Fraction(1,2), 2.0,), (3, (-2.5), Real(0.5),), (1, Fraction(1,2), 2147483647,))
def program(n, p, q):
    i = len(str(p))
    j, k = (-2147483648), 2
    x = 1e16
    y, v, fuel, xs, box = 0.25, (-1.0), 6, [1, 2.0, q], Box(p)
    try:
        while fuel > 0 and isinstance(x, float):
            fuel -= 1
            box.value *= y
            for j, p in zip(range(3),xs):
                k = v = (min(-z for z in (x,i)) % len(xs))
                k = (min((5 - 2), ((k * 6364136223846793005 + k) & 255)) if (v < 1.0) else (math.floor(p) - (n % 65536)))
            while fuel > 0 and (((j // n) <= len(xs) != abs(x)) and isinstance((j := q), float)):
                fuel -= 1
                xs.append((sum(1.0*z*x for z in xs) if (i < (v + q)) else xs[(-2147483648) % 3]))
                xs[n] = p
        y += (sum(1.0*z*x for z in (x,i)) * sum(1.0*z*x for z in range(1,4)))
        for i in range(9007199254740990, 9007199254740994):
            if isinstance(math.sqrt(j), bool):
                y = abs((n ** 2.0))
            box.value *= (sum(1.0*z*x for z in xs) if (not xs[j % 3]) else min(-z for z in (x,i)))
        else:
            for i, k in enumerate((x,y),k):
                j = ((ord('a') >> 13) + ((j * False) << 1))
                y = (((~(18446744073709551615 + 0)) | 1) / 2)
            else:
                y = math.fabs(((i // k) * (x + x)))
        i *= 4294967295
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(272)
@run(())
def program():
    class A(Named):
        def __getattr__(self, name): return same if name == "f" else name
        def __getattribute__(self, name): return 5 if name == "y" else object.__getattribute__(self, name)
        def __init__(self, v=0):
            self.x = v
    class B(A):
        def __add__(self, other): return __class__.__name__
        def f(self, v=1):
            return self.x, v
        def f(self, v=1):
            return self.x, v
    class C(B):
        def __call__(self, v=0): return v
        def __setattr__(self, name, v): object.__setattr__(self, name, [v])
        def __init__(self, v=0):
            self.x, self.y = v, 1
    a, b, c = A(), B(), C()
    for n, o in enumerate((a, b, c, a, a, C(), b, a, c)):
        try:
            if n == 2: del o.y
        except Exception as e:
            failed(e)
        try:
            show(o.f)
        except Exception as e:
            failed(e)
        try:
            if n == 7: a.x = n
        except Exception as e:
            failed(e)
begin(305)
@run(())
def program():
    class A(Named):
        def __setattr__(self, name, v): object.__setattr__(self, name, [v])
    class B(A):
        def __radd__(self, other): return "r" + __class__.__name__
        def __getattr__(self, name): return same if name == "f" else name
    class C(A):
        def __setattr__(self, name, v): object.__setattr__(self, name, [v])
    a, b, c = A(), B(), C()
    for n, o in enumerate((a, b, c, a, a, C(), b, a, c)):
        try:
            C.__add__ = lambda self, other=0: 1
        except Exception as e:
            failed(e)
        try:
            if n == 2: a.y = 'v'
        except Exception as e:
            failed(e)
        try:
            if n == 7: o.x = n
        except Exception as e:
            failed(e)
begin(329)
@run((0, 2147483648, 2,), (True, 2, Int(3),), (1, Real(2.0), (-2147483649),), (2, 1, 2.0,), (2, 0.0, Real(2.0),), (3, 0.25, 0.0,), (1, 1000003, Real(2.0),), (2, (-1.0), 1.0,))
def program(n, p, q):
    i = 7
    j, k = n, 0
    x = nan
    y, v, fuel, xs, box = 0.5, p, 6, [1, 2.0, q], Box(p)
    try:
        for k, p in enumerate(xs[:3]):
            try:
                x = (y / (y + x))
            except Exception as e:
                failed(e)
            if ((n ** 2) > (len(xs) if (v <= q) else ((j * (-1) + 4294967296) & 0x7FFFFFFF)) != (i << (i&63))):
                xs.append((box.value if ((v < y) and (94906267 <= y <= i)) else same(5e-324)))
            else:
                xs[0] *= j
                k = (((not j) * (((j * n + n) & 0xFFFFFFFFFFFFFFFF) % ((j * (-9007199254740991) + 1) % 4294967296)) + (abs(2) << 64)) % 4294967296)
            for i in range(n, -2, -1):
                j = (-i)
        y, p = divmod(box.value, max((k + x), sum(z/2 for z in xs)))
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(353)
@run(())
def program():
    class A(Named):
        f = Stored()
        def __setattr__(self, name, v): object.__setattr__(self, name, [v])
    class B(A):
        x = 10
        def __gt__(self, other): return "gt"
        def f(self, v=1):
            return self.x, v
    class C(B,A):
        y = Stored()
        def __gt__(self, other): return "gt"
        def __init__(self, v=0):
            self.y = self.x = v
    a, b, c = A(), B(), C()
    for n, o in enumerate((a, b, c, a, a, C(), b, a, c)):
        try:
            show(a.f(v=2))
        except Exception as e:
            failed(e)
        try:
            show(o.y)
        except Exception as e:
            failed(e)
        try:
            del B.f
        except Exception as e:
            failed(e)
        try:
            o.__dict__ = {"x": n}
        except Exception as e:
            failed(e)
begin(387)
@run((3, None, 2147483648,), (True, 5e-324, 1e16,), (2, 3, 1.5,), (3, None, 0.5,), (2, 0.25, 0.0,), (2, 94906267, None,), (2, Int(3), 0.25,), (2, 0.1, False,))
def program(n, p, q):
    i = len(str(p))
    j, k = 255, 3
    x = n/2
    y, v, fuel, xs, box = 0.1, (-1.0), 6, [1, 2.0, q], Box(p)
    try:
        while fuel > 0 and isinstance(sum(1.0*z*x for z in (x,i)), float):
            fuel -= 1
            y /= (2.0 % sum(1.0*z*x for z in xs))
            if isinstance(((j and x) / sum(z*n for z in range(1, 4))), float):
                q -= sum(z for z in range(1, 4))
            else:
                x += ((k + 1) // q)
                v //= sum(-z for z in range(1, 4))
            if ((i <= 0.25) or isinstance(sum(1.0*z*x for z in (x,i)), bool)):
                break
        try:
            if ((k // (7 - k)) >= (((1 - j) * (k << 30) + len(xs)) & 255) != (y := max(i, p))):
                k *= n
                y = p = (-((+(4 + 0)) + 0))
            else:
                y /= box.value
            if ((min(k, 9007199254740991) << 53) != 1 == ((i * n + (-1)) % 4294967296)):
                x = (((j ** 3) ^ 255) / (-4))
                x = i = min(box.value, (i >> 30))
        finally:
            for v in reversed(range(n)):
                j = (((n * n + j) & 255) ** 3)
                j ^= 1
            if ((((i * 4 + n) % 1000000007) + (9007199254740993 if (p >= 2) else n)) > (((i << (i&63)) * max(n, 18446744073709551615) + abs(1000003)) % 4294967296) != sum(z/2 for z in range(1,4))):
                del y
                j = j
            k *= (-1)
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(425)
@run((2, 2.0, 4,), (True, 2, 0,), (3, 2, (-inf),), (3, (-1.0), 2,), (2, 1.5, (-1),), (0, 0.0, 9007199254740992.0,), (2, 1.5, Real(0.5),), (1, 2, Real(0.5),))
def program(n, p, q):
    i = 6364136223846793005
    j, k = n, 0
    x = 0.0
    y, v, fuel, xs, box = (-2.5), 10, 6, [1, 2.0, q], Box(p)
    try:
        while fuel > 0 and (y < q):
            fuel -= 1
            for _ in range(9007199254740990, 9007199254740994):
                print(f"{p} {(i := math.ceil(p))!r}", (p, [q]))
            else:
                xs.append(((i << 0) >> 64))
                k &= 2
        i //= (-1)
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(444)
@run(([], (1,2), OrderedDict(a=1), set(range(0,64,8)),), ([], Pair(1,2), OrderedDict(a=1), set(range(0,64,8)),), ([0.5,2.0,-1], (), OrderedDict(a=1), set(),), ([9007199254740993,1,9007199254740992.0], (2.0,1,0), {}, set(),), ([3,1,2], (1,2), {(1,2):0,1:1}, set([(1,2),(2,1)]),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        for v in d:
            if (n := n - 1) < 0: break
            print(k, v)
            xs.remove(d.pop(b"a", (-1 in xs)))
    except Exception as e:
        failed(e)
    try:
        d.update({z: k for z in s}.copy())
    except Exception as e:
        failed(e)
    try:
        for v in xs:
            if (n := n - 1) < 0: break
            print(k, v)
            s |= {z for z in s}
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(467)
@run((True, 0, 9007199254740992.0,), (1, 6364136223846793005, 6364136223846793005,), (0, (-inf), 1,), (0, 4503599627370497, 2.0,), (0, 2147483648, (-2.5),), (2, (10**400), 10,), (2, (10**400), 4,), (True, 1.5, (-2.5),))
def program(n, p, q):
    i = n
    j, k = n, 10
    x = float(n)
    y, v, fuel, xs, box = (-2.5), 0.25, 6, [1, 2.0, q], Box(p)
    try:
        for k in xs[:4]:
            x = (math.sqrt(k) + max(max(j, v), i))
            print(f"{x} {box.value!r}", (k, [k]))
            xs[0] += y
        v //= i
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(483)
@run((2, inf, (-9007199254740991),), (3, 0.5, None,), (3, (-1.0), 7,), (1, 1e16, 0.5,), (True, 1.0, Int(3),), (3, Int(3), 0.0,), (2, 9007199254740991, 2147483648,), (2, (-2.5), Real(0.5),))
def program(n, p, q):
    i = 6364136223846793005
    j, k = 1, 1
    x = 0.25
    y, v, fuel, xs, box = (-1.0), p, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = n, (sum(1.0*z*x for z in xs) // sum(1.0*z*x for z in range(1,4)))
    for v in reversed(range(n)):
        inner()
        x += sum(z for z in range(1, 4))
        print(f"{k} {(xs[-1] // v)!r}", (v, [x]))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(498)
@run((0, 0.0, Int(3),), (2, 10, 4.0,), (3, (-1), 5,), (True, (-3), 1.0,), (2, Real(0.5), Real(2.0),), (2, 7, nan,), (2, 2, 1e16,), (2, 9007199254740993, 2.0,))
def program(n, p, q):
    i = len(str(p))
    j, k = n, (-1)
    x = 1.0
    y, v, fuel, xs, box = 4.0, 255, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = 4, ((n * k) / n)
    while fuel > 0 and (j == 0):
        fuel -= 1
        inner()
        while fuel > 0 and ((not sum(-z for z in range(1, 4))) and (sum(z/2 for z in range(1,4)) != max(z*x for z in xs))):
            fuel -= 1
            y += -((float(n) ** 0.5))
            k = p = sum(1.0*z*x for z in range(1,4))
        while fuel > 0 and isinstance((float(n) ** 2.0), int):
            fuel -= 1
            print(sum(-z for z in range(1, 4)))
            j = v = 0.25
        else:
            print(((18446744073709551615 - j) * (q == (-1))))
            y += min(z+i for z in range(1,4))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(523)
@run(("12", "\ud83d",), (" A,b\n", "٣²",), ("\ud83d", " A,b\n",), ("The quick, the Dead", "a\r\nb\rc\x0b\u2028",), ("a", " -1_0.50 ",), (Text("ab"), "\uffffa",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii(("b" == (s * -2))))
    except Exception as e:
        failed(e)
    try:
        s += s
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(536)
@run((3, 1e308, 3,), (2, (-0.0), 2.0,), (2, 1, 4,), (1, Real(0.5), Fraction(1,2),), (0, 1e308, True,), (3, 1, (-inf),), (0, (-9007199254740991), 4294967296.0,), (0, 2.0, 0.1,))
def program(n, p, q):
    i = n
    j, k = n, 10
    x = nan
    y, v, fuel, xs, box = 0.25, 3, 6, [1, 2.0, q], Box(p)
    for q in xs[:4]:
        print(f"{p} {j!r}", (v, [y]))
        k &= ((-(k + 0)) << 13)
        for i in range(3):
            print(sum(1.0*z*x for z in range(1,4)))
    del y
    for v in (0.5,1.0):
        y = 2.0
        print(rough(max(z*x for z in range(1,4)) ** 2))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(553)
@run((3, 9007199254740992.0, 5e-324,), (3, 1e16, 2147483648,), (0, (-2.5), Real(2.0),), (True, 0.25, (-1.0),), (2, (-1), (-2.5),), (2, (-0.0), (-0.0),), (2, 1.0, (-2.5),), (1, 2147483647.5, (-2.5),))
def program(n, p, q):
    i = 1
    j, k = n, 3
    x = n/2
    y, v, fuel, xs, box = (-1.0), 1, 6, [1, 2.0, q], Box(p)
    try:
        for k, q in enumerate(xs[:3]):
            if (j > 2):
                y = ((((i * k + n) % 1000000007) - y) // sum(1.0*z*x for z in range(1,4)))
                y = -((ord('a') - (n / 2147483648)))
            else:
                x -= same(sum(z/2 for z in (x,i)))
                j = x = p
            if ((x == abs(v)) or (3 > -(x))):
                y += 4294967296.0
        i = (j + 9007199254740991)
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(574)
@run((2, Fraction(1,2), 7,), (2, 4294967296, Int(3),), (1, 5e-324, 1,), (2, False, (-2147483649),), (2, 9007199254740993, 0.25,), (3, 1, False,), (3, True, False,), (3, 5, 9007199254740990,))
def program(n, p, q):
    i = n
    j, k = n, (-1)
    x = 0.0
    y, v, fuel, xs, box = 1.5, p, 6, [1, 2.0, q], Box(p)
    for j, p in zip(range(3),xs):
        xs.append(k)
        box.value *= sum(z*n for z in range(1, 4))
        if (k >= v):
            x += ((((n/2) ** 0.5) // n) + ((n / 2147483647.5) * float(v)))
            i *= ((math.floor(q) % 4294967296) + (+((-i) + 0)))
    try:
        y = (float(n) ** 2.0)
        p = y = sum(1.0*z*x for z in (x,i))
    except Exception as e:
        failed(e)
    for v in xs[:4]:
        xs[0] = v
        with box:
            x *= -(max(z for z in range(1,4)))
    for j in range(len(xs)):
        try:
            y = v
            j = (math.gcd((5 % k), ((j * j + k) & 0xFFFFFFFFFFFFFFFF)) ** n)
        finally:
            y = math.sqrt(j)
    else:
        x /= sum(z for z in range(1, 4))
        for v in (1,2.0,p):
            j = i
            x /= math.sqrt(((v / y) and (p := v)))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(608)
@run((deque([1,2,0]), Pair(1,2), {(1,2):0,1:1}, set(range(0,64,8)),), ([(2,1),(1,2),(1,1)], (2.0,1,0), OrderedDict(a=1), set([1,2,9]),), ([9007199254740993,1,9007199254740992.0], Pair(1,2), {}, set([(1,2),(2,1)]),), ([0.5,2.0,-1], ((1,2),(3,4)), {"a":1,"b":2}, set(range(0,64,8)),), (deque([1,2,0]), (1,2), Counter([1,1,2]), set([(1,2),(2,1)]),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        d["a"] = ({z: k for z in s} == dict(d))
    except Exception as e:
        failed(e)
    try:
        xs.insert(0, (xs * -2)[-1])
    except Exception as e:
        failed(e)
    try:
        print(d)
    except Exception as e:
        failed(e)
    try:
        ys = sorted(d, key=lambda z: (z % 2, -z), reverse=True)[-1:2:None]
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(629)
@run(([3,1,2], Pair(1,2), {}, set([(1,2),(2,1)]),), (Items([2,1,3]), (), {(1,2):0,1:1}, set(),), (deque([1,2,0]), Pair(1,2), {}, set([(1,2),(2,1)]),), (deque([1,2,0]), ((1,2),(3,4)), Table({1:2}), set(),), ([3,1,2,1.0,True], (2.0,1,0), {1:2,2:3}, set(),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        for k in t:
            if (n := n - 1) < 0: break
            print(k, v)
            print({(k,v): all(ys), 2.5: (d == d), **{Text("a"): 0, (None,n): (n,(1,)), **d}})
            xs[k] = 0.0
    except Exception as e:
        failed(e)
    try:
        s.discard(2)
    except Exception as e:
        failed(e)
    try:
        xs[-2:-9] = [z for z in d if z!=k]
    except Exception as e:
        failed(e)
    try:
        for k, *ys in ys:
            if (n := n - 1) < 0: break
            print(k, v)
            k, xs[k] = 3, k
            ys = xs
    except Exception as e:
        failed(e)
    try:
        for v in zip(xs,t):
            if (n := n - 1) < 0: break
            print(k, v)
            d[(n,n)] = ([z==v for z in s if True] >= [[z] for z in d if z!=k])
            d[(2,1)] = xs[None:1:2][2]
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(666)
@run(([0.5,2.0,-1], ((1,2),(3,4)), {(1,2):0,1:1}, set(),), (Items([2,1,3]), (1,2), Table({1:2}), set(range(0,64,8)),), ([9007199254740993,1,9007199254740992.0], ((1,2),(3,4)), {}, set([(1,2),(2,1)]),), ([3,1,2,1.0,True], (), {0:1,"a":2}, set(),), ([(2,1),(1,2),(1,1)], (2.0,1,0), {(1,2):0,1:1}, set(),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        ys = sorted(xs)[None:0:2]
    except Exception as e:
        failed(e)
    try:
        [v] = [z for z in d if True]
    except Exception as e:
        failed(e)
    try:
        xs[1] += xs[-9:-1:None][3]
    except Exception as e:
        failed(e)
    try:
        (k, v), *ys = sorted(frozenset([16,8,0,n]))
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(687)
@run((1, 5, 6364136223846793005,), (2, (-inf), 0.25,), (0, (-1), 1.5,), (0, 1.5, 10,), (0, 0.25, 9007199254740992.0,), (2, 94906267, (10**400),), (2, 0, 1.5,), (True, 2147483647.5, Real(2.0),))
def program(n, p, q):
    i = len(str(p))
    j, k = n, 1
    x = 4.0
    y, v, fuel, xs, box = (-2.5), 10, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = (k * (-3)), max(z/2 for z in range(1,4))
    for k in range(0, 7, 3):
        inner()
        for i in range(9007199254740990, 9007199254740994):
            x *= float(abs(x))
            print(f"{y} {sum(1.0*z*x for z in range(1,4))!r}", (x, [i]))
        for i in range(1, n + 2):
            i, j = j, i + j
        for j, k in enumerate(xs[:3]):
            xs.append(((inf - sum(z*n for z in range(1, 4))) and ((k * 10 + 2) & 255)))
            y /= min(z*x for z in range(1,4))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(708)
@run((Items([2,1,3]), ((1,2),(3,4)), {1:2,2:3}, set([1,2,9]),), ([], (1,2), {(1,2):0,1:1}, set([(1,2),(2,1)]),), ([(2,1),(1,2),(1,1)], (2.0,1,0), OrderedDict(a=1), set([(1,2),(2,1)]),), (Items([2,1,3]), ((1,2),(3,4)), defaultdict(int), set([(1,2),(2,1)]),), ([3,1,2,1.0,True], ((1,2),(3,4)), {1:2,2:3}, set([1,2,9]),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        for k in t:
            if (n := n - 1) < 0: break
            print(k, v)
            d.update(d)
    except Exception as e:
        failed(e)
    try:
        for v in list(d.items()):
            if (n := n - 1) < 0: break
            print(k, v)
            xs.append(xs.pop(0))
            s.remove(n)
    except Exception as e:
        failed(e)
    try:
        xs.insert(1, (n,n))
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(732)
@run(("12", "😀",), (" -1_0.50 ", " A,b\n",), ("٣²", "é😀z😀",), ("a", "abab ab",), ("a\r\nb\rc\x0b\u2028", "a\r\nb\rc\x0b\u2028",), (" -1_0.50 ", "",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii(list(s[0].encode("utf-16"))))
    except Exception as e:
        failed(e)
    try:
        s = (t[0] * 3)
    except Exception as e:
        failed(e)
    try:
        print(ascii((("😀" + "$&") < f"{"1"!s:>7}{i}")), ascii(t[-1].replace((t + c), c.format("\uffff"))))
    except Exception as e:
        failed(e)
    try:
        for i, c in enumerate(s):
            out += (s.removeprefix("b") + t)
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(754)
@run(("a\r\nb\rc\x0b\u2028", "a",), ("😀", "a\x1c\x85b\xa0\ufeff",), ("a\r\nb\rc\x0b\u2028", "a\x1c\x85b\xa0\ufeff",), ("٣²", "\ud83d",), ("it's \"x\"", "abab ab",), ("\ud83d", "a\tb",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii(s.split()), ascii(s.lstrip("\n")[-9:-2:-1]))
    except Exception as e:
        failed(e)
    try:
        print(ascii(list(c.swapcase().encode("utf-8"))), ascii(f"{""!s:*^8.2}{i}".format("\n")))
    except Exception as e:
        failed(e)
    try:
        s = s[i:i+2].lstrip("ab".casefold())
    except Exception as e:
        failed(e)
    try:
        for c, t in zip(s, t):
            out += chr(ord(f"{s!s}{i}"[0]) + 1)
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(776)
@run((Items([2,1,3]), Pair(1,2), {1:2,2:3}, set(),), ([3,1,2], ((1,2),(3,4)), {0:1,"a":2}, set(range(0,64,8)),), ([9007199254740993,1,9007199254740992.0], Pair(1,2), {0:1,"a":2}, set(),), (deque([1,2,0]), Pair(1,2), OrderedDict(a=1), set(range(0,64,8)),), ([0.5,2.0,-1], Pair(1,2), Table({1:2}), set([(1,2),(2,1)]),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        *ys, v = xs
    except Exception as e:
        failed(e)
    try:
        s ^= s
    except Exception as e:
        failed(e)
    try:
        print(any({(None,n), n, n}))
    except Exception as e:
        failed(e)
    try:
        xs.reverse()
    except Exception as e:
        failed(e)
    try:
        t += [len(ys), *{Key(1), n, True}]
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(801)
@run((2, (-inf), (-inf),), (2, 9007199254740992.0, 0.0,), (2, 9007199254740992.0, (-2.5),), (True, 1, Fraction(1,2),), (3, 1000003, 0.25,), (True, 0.0, (-1),), (True, 4503599627370497, 9007199254740992.0,), (3, (-3), 10,))
def program(n, p, q):
    i = (-2147483649)
    j, k = n, 10
    x = (-2.5)
    y, v, fuel, xs, box = 1.5, 0, 6, [1, 2.0, q], Box(p)
    try:
        for i in range(0, n, n - 2):
            if ((k + 0) <= (-(p) and min(v, j))):
                i //= 255
                q = min(z/2 for z in xs)
        x = y
        try:
            v = (xs[n] + sum(1.0*z*x for z in xs))
            if (x <= y):
                x = xs[(-(((j * 2 + k) & 0x7FFFFFFF) + 0)) % 3]
                del k
            else:
                k = v = j
                i &= max(((18446744073709551615 >> 52) >> 1), (-(((i * k + 9007199254740990) & 0xFFFFFFFF) + 0)))
        finally:
            del k
        v, p = len(xs), math.ceil(sum(z*n for z in range(1, 4)))
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(828)
@run((" A,b\n", "😀",), (" A,b\n", " -1_0.50 ",), ("٣²", "😀",), (" -1_0.50 ", "",), ("a\x1c\x85b\xa0\ufeff", Text("ab"),), ("12", " A,b\n",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        t = c[2:0:None][-1:None:-1]
    except Exception as e:
        failed(e)
    try:
        for c, t in zip(s, t):
            print(ascii(" ".isdigit()))
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(842)
@run((Items([2,1,3]), ((1,2),(3,4)), Counter([1,1,2]), set([(1,2),(2,1)]),), ([], (2.0,1,0), Table({1:2}), set([(1,2),(2,1)]),), ([9007199254740993,1,9007199254740992.0], Pair(1,2), defaultdict(int), set(),), ([3,1,2,1.0,True], ((1,2),(3,4)), {"a":1,"b":2}, set([1,2,9]),), ([3,1,2,1.0,True], (2.0,1,0), {}, set([(1,2),(2,1)]),))
def program(xs, t, d, s):
    k, v, ys, n = 1, 2, [(0, 1)], 8
    try:
        for v in xs:
            if (n := n - 1) < 0: break
            print(k, v)
            s.add((1.0,2))
    except Exception as e:
        failed(e)
    try:
        for v in t:
            if (n := n - 1) < 0: break
            print(k, v)
            s.add((1.0,2))
    except Exception as e:
        failed(e)
    try:
        xs.insert(3, [n, *s].count(-2))
    except Exception as e:
        failed(e)
    try:
        s ^= set(s)
    except Exception as e:
        failed(e)
    try:
        for v in xs:
            if (n := n - 1) < 0: break
            print(k, v)
            del d[n]
    except Exception as e:
        failed(e)
    print(k, v, xs, ys, t, d, s)
begin(876)
@run((0, 1.5, 0.5,), (1, 5e-324, 3,), (2, (-1), 9007199254740990,), (True, 2147483648, inf,), (0, 0.25, 9007199254740992,), (True, (-9007199254740991), (10**400),), (True, 1.0, (-2.5),), (1, 0, None,))
def program(n, p, q):
    i = len(str(p))
    j, k = (-2147483649), 7
    x = 4294967296.0
    y, v, fuel, xs, box = 1.5, p, 6, [1, 2.0, q], Box(p)
    for k in range(1, n + 2):
        for j in range(n, -2, -1):
            xs.append((xs[True] % (v := max(z for z in range(1,4)))))
            j -= (min(-(j), box.value) if isinstance((q or k), bool) else (sum(1.0*z*x for z in range(1,4)) if (y != k) else box.value))
    i, j = j, i + j
    print(i, j, k, x, y, v, p, q, xs, box)
begin(889)
def steps(n):
    x, fuel = 0, 4
    for n in range(2):
        yield x
        try:
            yield None
            yield (x,n)
        except KeyError as e:
            print(repr(e), repr(e.__context__))
            if True: continue
    try:
        x = [n, (yield 1), (n := n + 1), (yield 2)]
    finally:
        print(n, (yield), x)
        x = yield from Steps(n)
    yield "end"
for script in "nnsn", "nlfsf", "nnnnl", "l", "tn":
    g = steps(len(script) % 3)
    drive(g, script)
begin(909)
@run((1, 0.1, (-1),), (1, 1e308, False,), (1, 9007199254740990, 255,), (True, 2, 0.1,), (3, 0.25, 2147483648,), (3, 10, (-0.0),), (2, (-9007199254740993), (-inf),), (3, 1, 0,))
def program(n, p, q):
    i = 5
    j, k = n, 255
    x = 1e308
    y, v, fuel, xs, box = 0.5, 0.1, 6, [1, 2.0, q], Box(p)
    try:
        for v in reversed(range(n)):
            j += (round(9007199254740991) - math.gcd((False - n), (-k)))
        k = (((i % 10) * (-3)) - (((j // 0) * abs(i) + (2 * j)) % 1000000007))
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(923)
@run((" -1_0.50 ", "😀",), ("a\tb", "é😀z😀",), ("٣²", " A,b\n",), (Text("ab"), "٣²",), ("é😀z😀", " -1_0.50 ",), (" -1_0.50 ", "it's \"x\"",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii("a".join(t.split()).rfind("")))
    except Exception as e:
        failed(e)
    try:
        for i in range(len(s)):
            print(ascii(max(s, s)))
    except Exception as e:
        failed(e)
    try:
        t = ("$&" * 3)
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(941)
@run(("12", "٣²",), ("a\r\nb\rc\x0b\u2028", " A,b\n",), ("a\tb", "abab ab",), ("{0}{{}}%s", "a\r\nb\rc\x0b\u2028",), ("it's \"x\"", Text("ab"),), ("abab ab", "abab ab",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii((s * 0).count(f"{s!s:.1}{i}")), ascii(t.replace(" ", chr(ord(t[0]) + 1))))
    except Exception as e:
        failed(e)
    try:
        t += "ab".join(s.split()).rjust(9)
    except Exception as e:
        failed(e)
    try:
        for c, t in zip(s, t):
            out += "b".removeprefix("").join([z for z in s if z.isalnum()])
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(959)
@run((2, True, 3,), (3, (-1.0), True,), (2, 1, 1.0,), (1, 4503599627370497, 9007199254740992.0,), (2, 3, 0.0,), (0, 1.5, 0.25,), (2, Fraction(1,2), 1000003,), (2, (10**400), 1000003,))
def program(n, p, q):
    i = 1000003
    j, k = 7, (-1)
    x = n/2
    y, v, fuel, xs, box = 1.5, p, 6, [1, 2.0, q], Box(p)
    for j, y in enumerate((x,y),k):
        if (i > 0.5):
            x, x = min(z*x for z in range(1,4)), xs[True]
            x += sum(z*n for z in range(1, 4))
        else:
            k &= 10
            y = (i / (-3))
    xs.append((-k))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(975)
@run((True, 1, Real(0.5),), (2, 9007199254740992.0, 2,), (2, 4294967296.0, inf,), (0, 1000003, 0.1,), (2, (10**400), 0.25,), (2, 2, Real(2.0),), (2, 0, 0.25,), (0, 2.0, (-1.0),))
def program(n, p, q):
    i = n
    j, k = n, 1000003
    x = 1e308
    y, v, fuel, xs, box = (-2.5), 4, 6, [1, 2.0, q], Box(p)
    for j in (1,2.0,p):
        for i in range(1, n + 2):
            xs.append((p := ((4294967296 * 3 + i) % 1000000007)))
        else:
            k, x = divmod(max(sum(-z for z in range(1, 4)), sum(z/2 for z in (x,i))), sum(z*n for z in range(1, 4)))
            i, j = j, i + j
    i = (j if (not xs[k % 3]) else (((j * j + j) & 0xFFFFFFFFFFFFFFFF) // ((-3) >> 0)))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(990)
@run((True, 1e16, 2.0,), (0, 3, -7,), (-7, 0.5, 0.5,))
def program(a, b, c):
    i, j, s, t, xs, ys, d, box = 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            box = Doubled(keep(((~-2)).bit_length()))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)
begin(1006)
@run(("", "{0}{{}}%s",), (Text("ab"), "it's \"x\"",), ("", "a\tb",), ("it's \"x\"", "😀",), ("it's \"x\"", "",), ("٣²", "a\r\nb\rc\x0b\u2028",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii(i))
    except Exception as e:
        failed(e)
    try:
        print(ascii(list(t.replace(",", "1", 1).encode("latin-1"))))
    except Exception as e:
        failed(e)
    try:
        print(ascii(",".replace("b", "")))
    except Exception as e:
        failed(e)
    try:
        print(ascii(sorted([s, t, "1"], key=None)))
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(1027)
@run((0, 3, 9007199254740991,), (0, 1e16, 0.5,), (-7, 3, True,))
def program(a, b, c):
    i, j, s, t, xs, ys, d, box = 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            i = keep(f"{b:*>1,x}".swapcase().rfind(("%r" % sum(ys))))
        except Exception as e:
            failed(e)
        try:
            del ys[::2]
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)
begin(1047)
@run((1, 1.5, 255,), (2, True, 0.25,), (True, 2147483647.5, 5,), (3, (-1.0), 1,), (0, 4294967295, 9007199254740991,), (3, Int(3), 2,), (3, 1073741824, Fraction(1,2),), (1, (-1.0), False,))
def program(n, p, q):
    i = 6364136223846793005
    j, k = n, 2
    x = float(n)
    y, v, fuel, xs, box = 4.0, p, 6, [1, 2.0, q], Box(p)
    try:
        for i in range(0, n, n - 2):
            try:
                y //= sum(1.0*z*x for z in (x,i))
            except Exception as e:
                failed(e)
            x = float(min(-z for z in (x,i)))
        k = p = box.value
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1065)
@run((2, 255, 0,), (3, False, 0.1,), (True, 0.25, 1.0,), (True, (-0.0), (-2.5),), (2, 4294967296.0, (-2.5),), (True, (-1.0), 2.0,), (3, 4294967295, False,), (0, 94906267, (-1.0),))
def program(n, p, q):
    i = 4294967296
    j, k = 94906267, 10
    x = float(n)
    y, v, fuel, xs, box = (-1.0), p, 6, [1, 2.0, q], Box(p)
    try:
        for i in (0.5,1.0):
            print(box.value)
            v, v = sum(-z for z in range(1, 4)), v
            try:
                xs.append(min(0.5, (n >> 53)))
                k = 255
            except Exception as e:
                failed(e)
        x += ((((10 * n + n) & 0x7FFFFFFF) - (i / x)) * q)
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1085)
@run((3, 2147483647.5, 1,), (2, (-2.5), 9007199254740991,), (True, nan, 4294967296.0,), (True, 1e308, 10,), (2, 0.0, 10,), (True, 4294967295, (-1),), (True, (-3), 18446744073709551615,), (2, 2, 94906267,))
def program(n, p, q):
    i = n
    j, k = 1000003, 3
    x = 0.25
    y, v, fuel, xs, box = 4.0, p, 6, [1, 2.0, q], Box(p)
    print([0.0 for z in range(n) if ((((255 * 1 + i) & 255) ** 3) < ((n * ((i * j + n) % 1000000007) + len(xs)) % 4294967296) != k)])
    late = lambda: (i, x)
    for j in range(k, k + 2):
        x = (abs(i) + (n ** 2.0))
    print((sum(-z for z in range(1, 4)) and (2 // 4294967296)))
    print(late(), locals()["y"])
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1099)
def steps(n):
    x, fuel = 0, 4
    try:
        while (fuel := fuel - 1) > 0:
            yield x
            if True: break
    except (ValueError,StopIteration) as e:
        print(repr(e), repr(e.__context__))
        for n in range(2):
            if n: break
    yield "end"
for script in "nnlt", "nncsfcn", "nnnn", "l", "cn":
    g = steps(len(script) % 3)
    drive(g, script)
begin(1114)
@run(())
def program():
    class A(Named):
        def __init__(self, v=0):
            self.x = v
    class B(A):
        def __init__(self, v=0):
            self.x, self.y = v, 1
        def __init__(self, v=0):
            self.x = v
    class C(B,A):
        def __add__(self, other): return __class__.__name__
        def __getattribute__(self, name): return 5 if name == "y" else object.__getattribute__(self, name)
    a, b, c = A(), B(), C()
    for n, o in enumerate((a, b, c, a, a, C(), b, a, c)):
        try:
            o.x += n
        except Exception as e:
            failed(e)
        try:
            show(getattr(o, "f", 0))
        except Exception as e:
            failed(e)
        try:
            if n == 2: o.f += None
        except Exception as e:
            failed(e)
        try:
            show(getattr(o, "x", 0))
        except Exception as e:
            failed(e)
        try:
            if n == 2: del o.y
        except Exception as e:
            failed(e)
begin(1150)
@run((1, (-inf), 1.0,), (True, 0.25, None,), (2, 1e308, nan,), (3, 18446744073709551615, Real(0.5),), (3, 5e-324, 4294967296,), (3, 7, Fraction(1,2),), (True, Int(3), (10**400),), (True, (-1), Fraction(1,2),))
def program(n, p, q):
    i = 4503599627370497
    j, k = 7, 255
    x = 4.0
    y, v, fuel, xs, box = (-1.0), 1.5, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = (-(((i // 2) >> (i&63)) + 0)), ((n % j) if (k == (i << n) != (-1.0)) else min(z/2 for z in range(1,4)))
    for j in range(k, k + 2):
        inner()
        for j in range(k, k + 2):
            k //= n
            y = math.sqrt(x)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1166)
@run((2, 2147483647.5, (-2.5),), (3, Int(3), nan,), (3, 2147483647.5, 1.5,), (3, (-3), 1.0,), (True, 0.25, 0.0,), (2, 4503599627370497, inf,), (1, 0.5, 5e-324,), (2, 1.0, 9007199254740992,))
def program(n, p, q):
    i = 6364136223846793005
    j, k = 10, (-1)
    x = 0.5
    y, v, fuel, xs, box = (-1.0), 1.0, 6, [1, 2.0, q], Box(p)
    def inner(i, j, k, x, y, v, p, q, fuel=4):
        for _ in range(3):
            yield j
            try:
                xs[0] = max(z for z in range(1,4))
            except Exception as e:
                failed(e)
            try:
                j = (-i)
            except (ArithmeticError, TypeError):
                print(min(-z for z in (x,i)))
                i, j = j, i + j
            if (((n & n) >= (k >> 30) < sum(-z for z in range(1, 4))) and (v <= p)):
                y /= (((n ** 0.5) * 2) // (255 // 8))
    print(list(inner(i, j, k, x, y, v, p, q)))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1189)
@run((2, (-3), (-1.0),), (1, 7, 255,), (True, (-9007199254740991), 1.0,), (2, False, 1000003,), (3, 0.0, 4503599627370497,), (2, 10, 1,), (2, 0.1, 1.0,), (True, 1000003, 2.0,))
def program(n, p, q):
    i = len(str(p))
    j, k = 1, (-3)
    x = (-1.0)
    y, v, fuel, xs, box = 4.0, p, 6, [1, 2.0, q], Box(p)
    try:
        for i, i in enumerate(xs[:3]):
            y *= (math.sqrt(k) // (x := 4294967296.0))
            with box:
                v = i = max(z+i for z in xs)
            try:
                y *= ((float(j) * max(z+i for z in xs)) - ((j - 5) + (x / y)))
                box.value += min(-z for z in range(1,4))
            except (ArithmeticError, TypeError):
                i = (1 % 65536)
                y = x
        try:
            box.value *= (x := sum(1.0*z*x for z in range(1,4)))
            x = y
            if (q <= v):
                pass
        except (ArithmeticError, TypeError):
            i %= 10
            q, i = divmod((k := (x - min(v, x))), ((1073741824 if (k <= 5) else n) // len(xs)))
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1218)
@run(("a\x1c\x85b\xa0\ufeff", "The quick, the Dead",), ("é😀z😀", "\ud83d",), ("12", "ßİǅ ΑΣ",), ("it's \"x\"", "😀",), ("", "12",), ("a", "it's \"x\"",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        print(ascii(("%5s|%.2r" % ("é", i))), ascii(s.join(t.split())[2]))
    except Exception as e:
        failed(e)
    try:
        print(ascii("b".center(9).islower()))
    except Exception as e:
        failed(e)
    try:
        print(ascii(("ab" * 5)), ascii(s[:i]))
    except Exception as e:
        failed(e)
    try:
        t = f"{"1"[0]!r}{i}"
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(1239)
@run((1, 0.25, (-0.0),), (3, 2, 0.25,), (3, 0.1, (-3),), (0, 2, 2,), (2, 4294967296.0, 1,), (True, 4.0, 4294967296.0,), (0, 2147483647.5, 2147483647.5,), (True, 1073741824, False,))
def program(n, p, q):
    i = (-3)
    j, k = (-3), 1
    x = 2.0
    y, v, fuel, xs, box = 0.1, 0, 6, [1, 2.0, q], Box(p)
    try:
        for y in reversed(range(n)):
            if (i <= 0):
                q = v = ((j // 9007199254740993) * ((-3) - i))
            if (not min(z+i for z in (x,i))):
                continue
        i, i = divmod((ord('a') + math.sqrt(p)), min(z/2 for z in range(1,4)))
        try:
            for x in (0.5,1.0):
                xs[n] += max(z+i for z in range(1,4))
            j += 7
            with box:
                xs[0] += (float(y) % sum(-z for z in range(1, 4)))
                i = (+((((2 // i) * (-i) + abs(n)) & 255) + 0))
        except (ArithmeticError, TypeError):
            k = (n // 10)
            for q in (1,2.0,p):
                print(f"{x} {((4 - n) / 2147483648)!r}", (j, [q]))
            else:
                x = (((9007199254740990 - 2) * ord('a')) + ((i / x) + v))
    except Exception as e:
        failed(e)
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1269)
@run(("", "a\x1c\x85b\xa0\ufeff",), ("{0}{{}}%s", "\ud83d",), ("a", " A,b\n",), ("٣²", "é😀z😀",), ("", "a",), ("é😀z😀", "٣²",))
def program(s, t):
    i, c, out = 1, "a", ""
    try:
        t = (s[i:i+2] * 3)
    except Exception as e:
        failed(e)
    try:
        s += s[i:i+2]
    except Exception as e:
        failed(e)
    try:
        for i in range(len(s)):
            out += s[i:]
    except Exception as e:
        failed(e)
    try:
        print(ascii(t[-1].isspace()), ascii(s.swapcase()))
    except Exception as e:
        failed(e)
    print(ascii((i, c, s, t, out)))
begin(1291)
for n_kbeon4, p_kbeon4, q_kbeon4 in (True, (-1.0), 0.5,), (2, 0.25, (-2147483648),), (1, 1.5, (-2.5),), (1, 2147483647.5, 1000003,), (1, 5, 0.25,), (2, 4294967296, 9007199254740991,), (True, 9007199254740992.0, 1073741824,), (1, 3, 4294967296.0,):
    try:
        i_kbeon4 = 1073741824
        j_kbeon4, k_kbeon4 = n_kbeon4, 2
        x_kbeon4 = n_kbeon4/2
        y_kbeon4, v_kbeon4, fuel_kbeon4, xs_kbeon4, box_kbeon4 = 0.0, 1000003, 6, [1, 2.0, q_kbeon4], Box(p_kbeon4)
        for j_kbeon4 in range(0, 7, 3):
            try:
                box_kbeon4.value *= (v_kbeon4 or j_kbeon4)
                p_kbeon4, j_kbeon4 = (sum(1.0*z*x_kbeon4 for z in range(1,4)) if (not max(z+i_kbeon4 for z in range(1,4))) else max(sum(-z for z in range(1, 4)), 4.0)), p_kbeon4
            except Exception as e:
                failed(e)
            for i_kbeon4 in range(2147483646, 2147483650):
                j_kbeon4 *= (math.sqrt(i_kbeon4) * (y_kbeon4 + v_kbeon4))
                xs_kbeon4[0] = (i_kbeon4 := (box_kbeon4.value and min(i_kbeon4, v_kbeon4)))
            i_kbeon4, j_kbeon4 = j_kbeon4, i_kbeon4 + j_kbeon4
        if isinstance(max(z for z in (x_kbeon4,i_kbeon4)), float):
            for k_kbeon4, p_kbeon4 in enumerate((x_kbeon4,y_kbeon4),k_kbeon4):
                i_kbeon4 = ((((n_kbeon4 % 2147483648) * (j_kbeon4 >> 52) + ((k_kbeon4 * 1 + n_kbeon4) % 1000000007)) & 0x7FFFFFFF) ** n_kbeon4)
            y_kbeon4 -= 1.0
        while fuel_kbeon4 > 0 and (k_kbeon4 <= ord('a') != (4 if ((p_kbeon4 >= 1.0) and (v_kbeon4 >= 4.0)) else max(z*x_kbeon4 for z in range(1,4)))):
            fuel_kbeon4 -= 1
            if (xs_kbeon4[(9007199254740992 if (k_kbeon4 < j_kbeon4) else k_kbeon4) % 3] > ((k_kbeon4 := q_kbeon4) if ((j_kbeon4 > 1) or (i_kbeon4 <= 0.5)) else j_kbeon4)):
                break
        print(i_kbeon4, j_kbeon4, k_kbeon4, x_kbeon4, y_kbeon4, v_kbeon4, p_kbeon4, q_kbeon4, xs_kbeon4, box_kbeon4)
    except Exception as e:
        failed(e)
begin(1319)
def steps(n):
    x, fuel = 0, 4
    with Watch(False):
        try:
            if n>1: raise
        except BaseException as e:
            print(repr(e), repr(e.__context__))
            if x: raise ZeroDivisionError
        x = yield from (z*2.0 for z in (1,2))
    try:
        for n in range(2):
            if n%2: return n
        else:
            x = yield n
            if n%2: raise KeyError from None
    except KeyError:
        x = yield n
    else:
        try:
            if x: return n
            if x: raise ZeroDivisionError
        finally:
            x = yield from range(n)
            x = yield from range(n)
        try:
            n += 1
        except BaseException as e:
            print(repr(e), repr(e.__context__))
            yield x
    finally:
        print("finally")
    yield "end"
for script in "nfntc", "nnncnsn", "nnllsnf", "l", "tn":
    g = steps(len(script) % 3)
    drive(g, script)
begin(1355)
@run((3, 3, 0.5,), (2.0, True, -7,), (0, 0.5, 0.5,))
def program(a, b, c):
    i, j, s, t, xs, ys, d, box = 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        def inner():
            nonlocal a, b, c, i, j, s, t, xs, ys, box
            try:
                box = Box(keep((sum(sorted(ys, reverse=t)) if (box.value not in d) else (max(0.0, 0.5) if ("a" != t) else i))))
            except Exception as e:
                failed(e)
            yield a
        print(list(inner()))
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)
begin(1375)
@run((True, Int(3), 4294967296.0,), (2, 1.5, 1073741824,), (3, 0, 255,), (1, 9007199254740992.0, 1.0,), (2, 10, 1.5,), (1, 255, inf,), (1, 7, (-inf),), (True, 5e-324, (-1),))
def program(n, p, q):
    i = (-3)
    j, k = 1000003, 5
    x = float(n)
    y, v, fuel, xs, box = 4.0, 0.5, 6, [1, 2.0, q], Box(p)
    def inner(i, j, k, x, y, v, p, q, fuel=4):
        for k, q in enumerate(xs[:3]):
            yield sum(z*n for z in range(1, 4))
            xs[0] += (sum(-z for z in range(1, 4)) // (((-3) * j + j) % 1000000007))
            try:
                y = math.sqrt((y * x))
                j = x = (q := box.value)
            finally:
                y += ((((k * j + i) % 1000000007) / (1000003 << 64)) * p)
                y = (n * (math.fabs(9007199254740992.0) + min(z+i for z in (x,i))))
            try:
                v = q = x
            except Exception as e:
                failed(e)
    print(list(inner(i, j, k, x, y, v, p, q)))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1398)
@run((3, (-inf), 4.0,), (3, 4294967296.0, 2147483647,), (0, 0.0, 0,), (True, 9007199254740992.0, (10**400),), (True, 0.0, 4,), (0, (-1.0), 0.1,), (3, 1.0, 1.0,), (0, 5, 1.0,))
def program(n, p, q):
    i = 7
    j, k = 3, 1
    x = 1.5
    y, v, fuel, xs, box = 4.0, p, 6, [1, 2.0, q], Box(p)
    while fuel > 0 and ((max(y, i) * 2147483647.5) >= min(xs[i % 3], j)):
        fuel -= 1
        try:
            print(f"{y} {sum(z for z in range(1, 4))!r}", (i, [q]))
        except Exception as e:
            failed(e)
    del k
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1413)
@run((2, 4294967296.0, False,), (3, 5e-324, 4294967296,), (1, 255, 7,), (0, 1e16, 1e308,), (3, 2, 0.25,), (2, (-1), 0,), (1, 9007199254740992.0, nan,), (2, (-3), 1.5,))
def program(n, p, q):
    i = len(str(p))
    j, k = 9007199254740990, 2
    x = 1.0
    y, v, fuel, xs, box = 1.0, p, 6, [1, 2.0, q], Box(p)
    def inner():
        nonlocal i, x
        i, x = ((((4503599627370497 * (-3) + i) % 1000000007) * (2 + 4503599627370497)) // 3), sum(z/2 for z in range(1,4))
    for v in range(9007199254740990, 9007199254740994):
        inner()
        with box:
            del v
            i, j = j, i + j
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1429)
@run((-7, 2.0, 1e16,), (1e16, 0, -7,), (True, 0.5, True,))
def program(a, b, c):
    i, j, s, t, xs, ys, d, box = 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            box.value = keep((round(c, 2) if (((-1) not in list(range(5))) and (1e16 <= (-2.5))) else ((1e16 + 94906267) - 123456.789)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)
begin(1445)
@run((0, (-2.5), 1e308,), (2, 1000003, 9007199254740992,), (0, 0.1, 1.5,), (2, 5e-324, 0.5,), (2, 1e308, Real(0.5),), (2, 7, 0.25,), (0, (-3), 9007199254740993,), (3, 4294967296.0, 3,))
def program(n, p, q):
    i = n
    j, k = (-2147483649), 7
    x = 0.0
    y, v, fuel, xs, box = 0.5, p, 6, [1, 2.0, q], Box(p)
    for k, x in zip(range(3),xs):
        while fuel > 0 and (y != 255):
            fuel -= 1
            k ^= ((round(v) % n) << 32)
        x = (float(n) ** 0.5)
        x = math.fabs(((y * x) + (k if (v != 1.5) else x)))
    if (j > 0.1):
        for j in range(n, -2, -1):
            j = ((int(k) ^ 1) ** 2)
            x -= sum(1.0*z*x for z in (x,i))
    k = q = max(z for z in (x,i))
    if isinstance(box.value, float):
        for q in reversed(range(n)):
            del y
        else:
            y = (((y + v) / 9007199254740992.0) + math.sqrt(sum(z*n for z in range(1, 4))))
    else:
        v, x = divmod(float((y and k)), sum(z/2 for z in range(1,4)))
        for j in range(1, n + 2):
            v = min(1.5, (1e16 * p))
            i = ((v > p) >> 1)
        i, j = j, i + j
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1475)
@run((True, False, 1.0,), (0, 5e-324, (-3),), (True, 2.0, (-0.0),), (2, 1, Fraction(1,2),), (2, True, 0,), (1, (-1.0), 9007199254740992.0,), (2, 1e308, 2,), (2, False, 1000003,))
def program(n, p, q):
    i = n
    j, k = False, 10
    x = float(n)
    y, v, fuel, xs, box = 2.0, 0, 6, [1, 2.0, q], Box(p)
    for k, v in zip(range(3),xs):
        y = ((math.sqrt(v) + (y if (q <= (-3)) else j)) + min(-z for z in xs))
    while fuel > 0 and (1000003 > (1.0 + 2.0)):
        fuel -= 1
        if (sum(z for z in range(1, 4)) < max(x, (k := v))):
            i += 0
        else:
            print((xs[0] - ((k % i) or sum(z/2 for z in range(1,4)))))
        print(rough((float(q) - sum(z/2 for z in range(1,4))) ** 2))
    print(i, j, k, x, y, v, p, q, xs, box)
begin(1492)
def steps(n):
    x, fuel = 0, 4
    print(x, n)
    yield "end"
for script in "nntnnf", "nsnnssnn", "ncnlsnsl", "l", "tn":
    g = steps(len(script) % 3)
    drive(g, script)
