# A dict changes its storage as it grows, shrinks and meets other keys. None of that may show.
from collections import OrderedDict

state = 3


def draw(limit):
    global state
    state = (state * 1103515245 + 12345) % 2**31
    return state // 64 % limit


def digest(value):
    total = 0
    for character in repr(value):
        total = (total * 31 + ord(character)) % 99991
    return total


def exercise(table, make, steps):
    seen = []
    for step in range(steps):
        key, action = make(), draw(12)
        if action < 5:
            table[key] = step
        elif action == 5:
            seen.append(table.pop(key, None))
        elif action == 6:
            seen.append(table.setdefault(key, None))
        elif action == 7 and table:
            seen.append((next(iter(table)), next(reversed(table.items())), table.popitem()))
        elif action == 8 and step % 5 == 0:
            twin = table.copy()
            twin[key] = -1
            seen.append(twin == table)
            table = twin
        elif action == 9 and isinstance(table, OrderedDict) and key in table:
            table.move_to_end(key, draw(2))
        else:
            seen.append((key in table, table.get(key), len(table)))
    return digest((seen, list(table.items()), list(reversed(table.values()))))


for limit in (4, 12, 60, 700):
    makers = [lambda: f"k{draw(limit)}", lambda: draw(limit) * 4096, lambda: (draw(limit), "a")]
    makers.append(lambda: f"k{draw(limit)}" if draw(40) else draw(limit) / 2)
    print(*[exercise(kind(), make, 900) for make in makers for kind in (dict, OrderedDict)])

# Values may change under an iterator, and another iterator may start, whatever the size.
for size in (3, 20, 33000):
    table = {str(number): number for number in range(size)}
    total = 0
    for key, value in table.items():
        table[str(size - 1)] += 1
        total += value + len(next(reversed(table)))
    print(total, table["0"], list(table)[-2:])

for table in ({"a": 1, "b": 2}, dict.fromkeys("abcdefghijkl"), {1: 1, 2: 2}):
    for change in (lambda: table.update(new=1), table.popitem):
        try:
            for key in table:
                change()
        except RuntimeError as error:
            print(error)

table = {"a": 1, "b": 2}
try:
    for key in table:
        if key == "a":
            del table["a"]
            table["c"] = 3
except RuntimeError as error:
    print(error)
table["self"] = table
print(table, table.keys(), table.values())
