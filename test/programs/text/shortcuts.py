# The shortcuts of builtin types change with a value's length and kind, so seeded values cross each threshold.
import io
import json
import re
import struct
import zlib
from collections import namedtuple
from random import Random

random = Random(5)
SIZES = (0, 1, 2, 4, 8, 9, 12, 13, 16, 17, 20, 21, 24, 25, 40, 41, 48, 49, 64, 65, 81, 200, 201, 512, 513, 1100)


def report(title, results):
    total = count = 0
    for result in results:
        total = (total * 31 + zlib.crc32(ascii(result).encode())) % (2**61 - 1)
        count += 1
    print(title, count, total)


def attempt(function, *args, **kwargs):
    try:
        return function(*args, **kwargs)
    except Exception as error:
        return type(error).__name__, str(error)


def text_of(size, alphabet):
    return "".join(random.choices(alphabet, k=size))


ALPHABETS = ("ab $&", 'a"\\\n\x7f ', "aé\xa0 ", "a€ ", "a😀\ud800 ")
texts = [text_of(size, alphabet) for size in SIZES for alphabet in ALPHABETS]


def strings():
    for text in texts:
        yield text[::-1], text[1::2], text[-2::-3], text.split(), text.split("a"), text.strip("a "), text.count("a")
        yield text.replace("a", "$&$$"), text.replace("a ", ""), text.endswith("a"), text.endswith(text[-3:])
        yield list(text), [text.translate({97: to, 32: None}) for to in (255, "é", "€", "", "xy", True)]
        yield "".join(text), "-".join(text), "€".join(text), ", ".join(["x", *random.sample(texts[:110], 9), "y"])
    yield attempt("".join, ["a"] * 20 + [1, "b"]), "".join(["a"] * 20 + [type("S", (str,), {})("s"), "b"])
    yield "ab".join(["0123456789"] * 30000) == "0123456789ab" * 29999 + "0123456789"
    long = text_of(51000, "ab  \n\x1c\x85é€")
    yield long.split(), long.encode().split(), long.split(None, 3)[:3]
    narrow = long.replace("€", "c" * 5)
    yield narrow, narrow.replace("ab", "€$&", 900), re.sub(r"(a)|b+", r"<\1$>", narrow), re.sub(b"c+", b"", narrow.encode())
    grown = "x" * 250
    for piece in random.choices(("ab", "é€", "", "y" * 300), k=20) + ["😀", "a", "b"]:
        grown += piece
        yield len(grown), grown[-1], len(grown[-8:]), len(grown + "😀")


def slices():
    bounds = None, 0, 1, 3, 70, -1, -3, -70, True, 2**53, -(2**70)
    for size in 0, 1, 4, 66:
        for start in bounds:
            for stop in bounds:
                items = list(range(size))
                yield items[start:stop:-1], tuple(items)[start:stop:-1], "abcd"[start:stop:-1]
                items[start:stop] = random.choice(([], [0.5], ["a", "b", "c"], items, (7, 8), "xy"))
                yield items, items + items[:2], attempt(lambda: items + (1,))[0]


class Sliced(bytes):
    def __getitem__(self, key):
        return "own"

    def __len__(self):
        return 7


def byte_strings():
    table = bytes(range(255, -1, -1))
    for size in SIZES:
        numbers = random.choices((0, 10, 32, 97, 255), k=size)
        grown = bytearray(numbers + [1] * 9)
        del grown[size:]
        for data in bytes(numbers), "".join(map(chr, numbers)).encode("latin-1"), grown:
            yield len(data), bool(data), data[1:], data[:-1], data[3:2], data[-99:9], data[::-1], data[size // 2 :]
            yield data.count(97), data.count(b"\n", 2, -2), data.count(b"a", 9, 3), data.find(b"a\n"), data.split()
            yield data.translate(table), data.translate(None, b"a\n"), data.translate(table, b"a\n \0"), data[:1] * 70
            yield data + b"x", data + grown, grown + data, data[:2].join([data, grown, memoryview(data)])
            yield bytes(data), bytearray(data), attempt(ord, data), attempt(struct.unpack, f"{size}s", data)
            file = io.BytesIO(b"..")
            yield file.seek(4), file.write(data), file.seek(1), file.read(1), file.read(size), file.read()
    yield Sliced(b"abc")[1:], len(Sliced(b"abc")), ord(Sliced(b"a"))
    for code in "bBhHiIqQ":
        for value in -(2**31), -32769, -129, -1, 0, 127, 255, 65535, 2**31, 2**32 - 1, True:
            packed = attempt(struct.pack, f"{random.choice('<>')}x{code}", value)
            yield packed, isinstance(packed, bytes) and [struct.unpack(f"{order}x{code}", packed) for order in "<>"]


def divisions():
    for _ in range(300):
        divisor = random.getrandbits(random.choice((2040, 2049, 2300, 5000))) | random.choice((0, 2**2040 - 1))
        quotient = random.getrandbits(random.choice((1, 4, 53, 99, 101, 300)))
        dividend = divisor * quotient + random.choice((0, -1, 1, divisor // 2))
        for x, y in (dividend, divisor), (-dividend, divisor), (dividend, -divisor):
            yield x // y, x % y % 1000003, divmod(x, y)[1] % 1000003


def bitwise():
    edges = [sign * 2**bits + step for bits in (0, 5, 31, 32, 53) for sign in (1, -1) for step in (-1, 0)] + [True]
    for a in edges:
        yield [(a & b, a | b, a ^ b, ~int(a), 0 <= b < 99 and a >> b) for b in edges]


def powers():
    # The C library misrounds about one power in a thousand, and none of these.
    for base in 1.0, 3.0, 0.1, 1e-29, 1e29, 1e31, -2.5, *(random.random() * 100 for _ in range(6)):
        yield [base**exponent for exponent in (-8, -2, -1.5, -0.5, 1, 1.5, 2.5, 3, 7.5, 8) if base > 0 or exponent % 1 == 0]


def formats():
    for _ in range(400):
        number = random.randrange(10 ** random.randrange(1, 15)) / random.choice((2, 8, 10, 200, 1000, 7, 2e9))
        yield [f"{sign * number:.{places}f}" for places in (0, 1, 2, 3, 4, 9) for sign in (1, -1)]
        yield f"{int(number):x} {-int(number):#b}", "%o %X" % (int(number), int(number))
    nested = type("Nested", (), {"__str__": lambda self: "%s%%|%5d|%s" % (1, 2, 3)})()
    for template in "%s%%|%5d|%s", "%s %*d", "a%s%(k)s", "%s %d %", "%s %y", "%%%s%s%s%s":
        for operand in (nested, 2, 3), ("a", True, 2.5), ("a", "b"), {"k": 1}, (nested, 2, 3):
            yield attempt(template.__mod__, operand)


def sorting():
    for size in 2, 5, 20, 21, 399, 2500:
        numbers = [random.choice((1, 2, 2.5, 2**53, -1e300)) for _ in range(size)]
        mixed = [random.choice((0, 0.0, -0.0, False, 1, 1.5, float("nan"))) for _ in range(size)]
        words = [random.choice(("", "shared prefix ")) + text_of(random.randrange(12), "ab") for _ in range(size)]
        wide = [text_of(2, "a\uffff😀") for _ in range(size)]
        rows = [(random.randrange(2), random.choice((1, 1.0)), word) for word in words]
        ints = [random.choice((-(2**31), 2**31 - 1, random.randrange(99))) for _ in range(size)]
        yield sorted(ints), sorted(ints, reverse=True), sorted([*ints, 2**31, True]), sorted(sorted(ints) + [5])
        for keys in numbers, mixed, words, wide, rows:
            yield sorted(keys), min(keys), max(keys), 1 in keys and keys.index(1)
            yield sorted(range(size), key=keys.__getitem__), sorted(range(size), key=keys.__getitem__, reverse=True)
            keys.sort()
            yield keys


def document(depth):
    kind = random.randrange(6 if depth else 3)
    if kind < 3:
        return random.choice((texts[:120], (0, 9, 10, 2**31 - 1, 2**31, -1, 2**53), (None, True, 1.0, -0.0, 0.1))[kind])
    items = [document(depth - 1) for _ in range(random.choice((0, 1, 3, 8, 9)))]
    return items if kind == 3 else {random.choice(("id", "1", "__proto__", *texts[:30])): item for item in items}


def documents():
    for _ in range(60):
        value = document(2)
        for options in {}, {"indent": 1, "sort_keys": True}, {"ensure_ascii": False, "separators": ("、", ":")}:
            yield json.dumps(value, **options)
        yield json.loads(json.dumps(value))
    yield json.loads('{"a": 1, "b": 2, "a": [3, {}]}'), attempt(json.loads, "[nul]"), attempt(json.loads, "tru")
    yield json.dumps(["before", {1, 2}, "after"], default=lambda items: "+".join([json.dumps(list(items))] * 9))
    yield json.dumps(list(range(60000))) == str(list(range(60000)))


def keywords():
    for _ in range(3):
        file = io.StringIO()
        print(1, 2, end="!", file=file, sep="-")
        yield file.getvalue(), max(3, -4, key=abs), min([], default=None), "{0}{a}{b}".format(1, b=2, a=3)
        for call in lambda: print(1, stop=2), lambda: max(key=abs), lambda: sorted([1], cmp=2), lambda: [].sort(1, key=1):
            yield attempt(call)[0]
    Pair = namedtuple("Pair", "a b", defaults=[0])
    for step in range(4):
        yield Pair(b=1, a=2), Pair(1, b=step), Pair(a=1), attempt(lambda: Pair(b=1))
        if step == 1:
            Pair.__new__ = lambda cls, c=4, b=5, a=6: [a, b, c]


for results in strings, slices, byte_strings, divisions, bitwise, powers, formats, sorting, documents, keywords:
    report(results.__name__, results())
