def attempt(action):
    try:
        print(action())
    except TypeError as error:
        print(error)


def plain(a, b, c=3):
    return a, b, c


def mixed(a, /, b=2, *rest, key, other=5, **named):
    return a, b, rest, key, other, named


def keyed(a=1, *, b=2, c=3):
    return a, b, c


class Point:
    def __init__(self, x, y=0, z=0):
        self.place = x, y, z

    def move(self, dx=0, dy=0):
        return dx, dy


for action in [
    lambda: plain(1, 2),
    lambda: plain(),
    lambda: plain(1),
    lambda: plain(1, 2, 3, 4),
    lambda: plain(1, c=1, b=2),
    lambda: plain(1, 2, a=1),
    lambda: plain(1, c=2),
    lambda: plain(1, 2, d=1),
    lambda: plain(*[1], **{"b": 2}),
    lambda: plain(1, b=1, **{"b": 2}),
    lambda: plain(1, **{1: 2}),
    lambda: plain(1, **[1]),
    lambda: mixed(1, key=2),
    lambda: mixed(1, 2, 3, 4, key=5, a=6),
    lambda: mixed(1),
    lambda: mixed(key=1),
    lambda: keyed(c=None),
    lambda: keyed(1, 2, b=3),
    lambda: keyed(),
    lambda: (lambda a, /: a)(a=1),
    lambda: (lambda: 1)(1),
    lambda: Point(1, z=3).place,
    lambda: Point(z=3, x=1).place,
    lambda: Point(y=1),
    lambda: Point(1, 2, 3, 4),
    lambda: Point(1).move(dy=2),
    lambda: Point(1).move(self=2),
    lambda: (5).real(1),
    lambda: Point(1)(k=1),
]:
    attempt(action)


def call_with_keywords(callee):
    return callee(1, c=7)


for callee in (keyed, lambda a, c: (a, c), lambda *a, **k: (a, k), keyed, dict):
    attempt(lambda: call_with_keywords(callee))


def build():
    return Point(1, z=2).place


print(build())
Point.__init__ = lambda self, x, z: setattr(self, "place", ("patched", x, z))
print(build())
plain.__defaults__ = (10, 20, 30)
print(plain(), plain(c=1))
plain.__defaults__ = None
attempt(lambda: plain(1, 2))
keyed.__kwdefaults__ = {"c": 0}
attempt(keyed)
attempt(lambda: keyed(b=1))
attempt(lambda: ("a b c".split(maxsplit=1), round(ndigits=1, number=2.25), int("11", base=2), list(enumerate(start=1, iterable="a"))))
attempt(lambda: (complex(imag=2), str(b"a", errors="ignore"), (258).to_bytes(byteorder="little", length=2), pow(2, mod=5, exp=3)))
attempt(lambda: round(ndigits=1))
attempt(lambda: "a".split(" ", sep=" "))
attempt(lambda: plain(*5))
attempt(lambda: len(mixed(*range(300_000), key=1)[2]))
attempt(lambda: (max(*range(300_000)), len(next(zip(*[[1]] * 300_000))), (lambda *items: len(items))(0, *range(300_000))))


def numbers(count, *, step=1):
    yield from range(0, count, step)


attempt(numbers)
print(list(numbers(5, step=2)), numbers.__name__, numbers(1).__qualname__)


def one_site(callee):
    try:
        return callee(1, b=2)
    except TypeError as error:
        return str(error)


def only_named(a, *, b, c=3):
    return a, b, c


callees = [only_named, lambda *args, **named: (args, named), lambda a, b: b, lambda b, /, **named: named, lambda a, x, **named: x]
callees += [lambda a, n=n, *, b: (n, b) for n in range(12)]
for _ in range(2):
    print([one_site(callee) for callee in callees])
    only_named.__kwdefaults__ = None
