"""Calls: plain recursion and closures."""


def paths(width, height):
    if width == 0 or height == 0:
        return 1
    return paths(width - 1, height) + paths(width, height - 1)


def compose(f, g):
    return lambda value: f(g(value))


def counter():
    total = 0

    def add(amount=1):
        nonlocal total
        total += amount
        return total

    return add


add = counter()
both = compose(add, lambda n: n % 3)
for n in range(2_000_000):
    both(n)
print(paths(13, 12), add())
