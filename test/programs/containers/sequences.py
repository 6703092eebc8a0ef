# Slicing, repetition and the iterators of the builtins, including their pickling hooks.
from operator import length_hint

bounds = [None, -9, -3, -1, 0, 1, 4, 9, 2**70]
total = 0
for start in bounds:
    for stop in bounds:
        for step in (None, 1, 2, -1, -3, -(2**70)):
            part = slice(start, stop, step)
            items = list(range(6))
            taken = items[part]
            assert tuple(taken) == tuple(items)[part] == tuple(range(6)[part])
            assert step is not None or taken == items[start:stop]
            items[part] = [-item for item in taken] if step else "xy"
            rest = list(range(6))
            del rest[part]
            total = (total * 31 + sum(map(ord, repr((taken, items, rest, part.indices(6)))))) % 1000003
print(total)

for count in (0, 1, 21, 22, 5000, 70001):
    items = [1, 2.5, "x"] * count
    print(len(items), items.count("x"), items[-4:], len(list(iter(items))), len(items + items))

table = {"a": 1, "b": 2, "c": 3}
sources = [[1, 2, 3], (1, 2, 3), range(3), range(2**70, 2**70 + 3), {1, 2, 3}, table, table.values(), table.items()]
iterators = [*map(iter, sources), reversed([1, 2, 3]), reversed((1, 2, 3)), reversed(table), reversed(range(3))]
iterators += [enumerate("abc", 5), zip("abc", range(9)), map(abs, [-1, -2, -3]), filter(None, [1, 0, 2, 3])]
for iterator in iterators:
    next(iterator)
    hint = length_hint(iterator, -1)
    maker, args, *state = iterator.__reduce__()
    twin = maker(*args)
    if state and state[0] is not None:
        twin.__setstate__(state[0])
    print(type(iterator).__name__, hint, list(twin))

items = [1]
exhausted = iter(items)
list(exhausted)
items.append(2)
print(list(exhausted), [(a, b) for a, b in zip(items, "xy")], [(a, b) for a, b in enumerate(table.items())])

for size in (30, 900):
    words = [f"path/{number * 7919 % 101}é{number % 3}" for number in range(size)]
    rows = [(word, -len(word), number / 2) for number, word in enumerate(words)]
    for keys in (words, rows, [row[::-1] for row in rows], [(-1) ** n * n * 1e10 / 7 for n in range(size)]):
        ordered = sorted(keys)
        print(all(a <= b for a, b in zip(ordered, ordered[1:])), ascii(ordered[size // 2]))


class Backwards(list):
    def __iter__(self):
        return reversed(self)


items = Backwards([1, 2, 3])
items[1:1] = items
print(items)
