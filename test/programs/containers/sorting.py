# Sorting asks the same comparisons as CPython, so it agrees even where there is no total order.
state = 7


def draw(limit):
    global state
    state = (state * 1103515245 + 12345) % 2**31
    return state // 64 % limit


class Watched:
    trail = 0

    def __init__(self, value, label):
        self.value, self.label = value, label

    def __lt__(self, other):
        Watched.trail = (Watched.trail * 31 + self.label * 7 + other.label) % 1000003
        return self.value < other.value


def runs(size):
    values = []
    while len(values) < size:
        start = draw(3000)
        values += range(start, start + draw(300))[:: (1, -1)[draw(2)]]
    return values


for size in (0, 1, 2, 5, 63, 64, 65, 300, 2500):
    for values in ([draw(10**6) for _ in range(size)], [draw(4) for _ in range(size)], runs(size)):
        for reverse in (False, True):
            ordered = sorted(map(Watched, values, range(len(values))), reverse=reverse)
            assert [item.value for item in ordered] == sorted(values, reverse=reverse)
            labels = [item.label for item in ordered]
            assert labels == sorted(range(len(values)), key=values.__getitem__, reverse=reverse)
            assert labels == sorted(range(len(values)), key=lambda at: values[at] / 4 - 9, reverse=reverse)
            print(Watched.trail, hash(tuple(labels)) % 1000, end=" ")
    print()

nan = float("nan")
print(sorted([3, nan, 1, 2.0, nan, 0, 2]), sorted([1, 1.0, True, 0.0, -0.0, 0, 2**70, -1e30]))
print(hash(tuple(x if x == x else -1 for x in sorted(nan if draw(9) == 0 else draw(99) for _ in range(900)))))
print(ascii(sorted(["\U0001f600", "\uffff", "b", "", "ab", "B"])), sorted([(2, "a"), (1, "z"), (1,), (1, "b")]))

items = [3, 1, "x", 2]
for attempt in (items.sort, lambda: items.sort(key=lambda item: items.append(0) or 0), lambda: sorted(items, 1)):
    try:
        attempt()
    except (TypeError, ValueError) as error:
        print(error, items)
