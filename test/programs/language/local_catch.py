"""Exceptions that are caught where they are raised, and loops over pairs: neither takes the general path."""
import sys


class Quiet:
    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        print("exit sees", kind)

    @property
    def broken(self):
        raise AttributeError("my own words")


def look_up(table, key):
    try:
        print("first") or table[key] or print("falsy")
    except KeyError as error:
        print(repr(error), error.__traceback__.tb_lineno, error.__traceback__.tb_next, sys.exception() is error)
    else:
        print("found")
    try:
        with Quiet():
            table[key]
    except KeyError:
        print("after with")
    try:
        try:
            [table[item] for item in (key,)]
        finally:
            print("finally sees", repr(sys.exception()))
    except (KeyError, IndexError):
        print("after finally")
    try:
        try:
            table[key]
        except KeyError as inner:
            raise ValueError("second") from inner
    except ValueError as error:
        print(repr(error.__cause__), "inner" in locals())
    print(sys.exception())


def read(value):
    for _ in range(2):
        try:
            return value.real and value.broken
        except AttributeError as error:
            print(error)
            value = Quiet()
            value.real = 1


def unmatched():
    KeyError = ValueError
    try:
        {}["gone"]
    except KeyError:
        print("never")


look_up({"a": 0}, "a")
look_up({}, "b")
read(None)
try:
    unmatched()
except KeyError as error:
    print(repr(error), error.__traceback__.tb_next.tb_lineno)


def pairs(source):
    try:
        for first, (second, *rest) in source:
            print(first, second, rest)
    except (TypeError, ValueError) as error:
        print(type(error).__name__)


for source in ([(1, "ab"), [2, (3,)], "xy"], enumerate(["cd"], 5), zip("a", ["ef"]), {1: "gh"}.items(), zip("a"), zip("a", "b", "c"), [5]):
    pairs(source)
