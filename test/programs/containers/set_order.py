# Sets of numbers and tuples iterate in CPython's order, whatever made them.
state = 1


def draw(limit):
    global state
    state = (state * 1103515245 + 12345) % 2**31
    return state // 64 % limit


def digest(items):
    return hash(tuple(items)) % 100000


makers = [lambda: draw(40), lambda: draw(10**6) - 5000, lambda: (draw(9), draw(9)), lambda: draw(99) / 4]
makers.append(lambda: draw(50) << 58)
for make in makers:
    for size in (3, 6, 20, 90, 400):
        first, second = [make() for _ in range(size)], [make() for _ in range(size // 2 + draw(size))]
        a, b = set(first), set(second)
        results = [a, a | b, a & b, a - b, b - a, a ^ b, a.copy(), frozenset(a), set(dict.fromkeys(first))]
        results += [a.union(second), a.intersection(second), a.difference(second), a.symmetric_difference(second)]
        results += [dict.fromkeys(first).keys() & b, dict.fromkeys(first).keys() - b, dict.fromkeys(first).keys() | b]
        for change in (set.__ior__, set.__iand__, set.__isub__, set.__ixor__):
            results.append(change(set(a), b))
        popped = []
        for _ in range(size * 3):
            [a.add, a.add, a.discard][draw(3)](make())
            if a and draw(5) == 0:
                popped.append(a.pop())
        print(*map(digest, [*results, a, popped]))

print({100, 8, 16, 24, 1}, {3, 2, 1}, {-1, -2, 0.5, (1, 2)}, {n * 8 for n in range(10)}, set(range(20, 0, -3)))
print({64, 32, 0, 128, 8, 16, 256, 40, 72}, [n for n in {40, 8, 16, 0, 32, 64}])
