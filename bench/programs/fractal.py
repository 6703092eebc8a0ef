"""Floats in local variables: escape times of a Julia set."""


def escape(x, y, limit):
    for turn in range(limit):
        if x * x + y * y > 4.0:
            return turn
        x, y = x * x - y * y - 0.8, 2.0 * x * y + 0.156
    return limit


def render(size):
    return sum(escape(3.0 * i / size - 1.5, 2.0 * j / size - 1.0, 200) for i in range(size) for j in range(size))


print(render(500))
