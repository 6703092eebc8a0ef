# python: py2js
# bundle: no (it checks what `py2js run` does)
import builtins
import operator
import sys
import unicodedata

from _case import case, raised


@case
def identity():
    makers = (lambda: float("1.5"), lambda: "".join(["a ", "b"]), lambda: int("1000"), lambda: int("9" * 30))
    return [make() is make() for make in makers]


@case
def nan_in_containers():
    return float("nan") in [float("nan")], [float("nan")] == [float("nan")], len({float("nan"), float("nan")})


@case
def string_hash():
    return hash("spam")


@case
def surrogate_pair():
    return len(chr(0xD83D) + chr(0xDE00))


@case
def string_iterator():
    return type(iter("é")).__name__


@case
def unicode_version():
    return unicodedata.unidata_version, raised(unicodedata.lookup, "KEYCAP DIGIT ONE")


class Name(str):
    def __format__(self, spec):
        return self


@case
def keyword_of_a_subclass():
    return [type(key).__name__ for key in (lambda **keywords: keywords)(**{Name("a"): 1})]


@case
def formatted_subclass():
    return type(f"{Name('a')}").__name__


@case
def key_swapped_in_a_loop():
    table = dict.fromkeys("abcde")
    for key in table:
        if key == "e":
            del table["a"]
            table["f"] = None
    return list(table)


@case
def sizes():
    return raised(operator.mul, "ab", 2**29), raised(operator.lshift, 1, 2**31), raised(operator.mul, [0], 2**28)


@case
def reduced_iterator():
    items, real = iter([]), iter
    builtins.iter = "patched"
    try:
        return items.__reduce__()[0] is real
    finally:
        builtins.iter = real


@case
def recursion_limit():
    def depth(n):
        return n and 1 + depth(n - 1)

    return sys.getrecursionlimit(), raised(depth, 3000), raised(depth, 10**8)
