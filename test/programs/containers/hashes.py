# Hashes are those of 64-bit CPython, and equal keys of different types are one key.
from collections import UserString, namedtuple

numbers = [0, 1, -1, -2, 2**31, -(2**31) - 1, 2**53, 2**61 - 1, 2**61, -(2**61), 10**30, -(10**30), True]
numbers += [0.5, -0.5, 0.1, 1e100, -1e-100, 5e-324, 1.7976931348623157e308, 2.0**61, -1.0, -0.0, float("inf")]
print([hash(n) for n in numbers])
print([hash((n,)) for n in numbers])
print(hash(None), hash(()), hash((1, (2, 3), None)), hash(tuple(numbers)), hash(""))
print(hash(frozenset()), hash(frozenset(numbers)), hash(frozenset({(1, 2), frozenset({3})})))
print(hash(range(0)), hash(range(1, 10, 3)), hash(range(5, 6, 9)), hash(slice(1, 2, 3)))


class Like:
    def __init__(self, value):
        self.value = value

    def __hash__(self):
        return hash(self.value)

    def __eq__(self, other):
        return self.value == other


class Text(str):
    pass


class Whole(int):
    pass


Pair = namedtuple("Pair", "a b")
for group in [
    [1, 1.0, True, Whole(1), Like(1)],
    ["key", Text("key"), Like("key"), UserString("key")],
    [(1, 2), (1.0, 2), Pair(1, 2), Like((1, 2))],
    [2**70, 2.0**70, Like(2**70)],
]:
    for first in group:
        table = {"other": 0, first: 0}
        for key in group:
            table[key] += 1
        print(len(table), table[first], type([*table][1]).__name__, len({first, *group}), end="; ")
    print()

for result in (-1, 2**63, 2**63 - 1, True, 1.5, "x"):
    try:
        print(hash(type("Odd", (), {"__hash__": lambda self: result})()))
    except TypeError as error:
        print(error)

items = [[], [], (1,), object(), len, "a", "b", 1, 2, 1.0, None]
print(len({id(item) for item in items}), all(id(item) == id(item) for item in items))
