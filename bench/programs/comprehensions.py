"""Comprehensions of every kind, and the builtins that consume them."""


def work(size):
    squares = [n * n for n in range(size)]
    odd = {n for n in squares if n % 2}
    index = {value: position for position, value in enumerate(squares)}
    pairs = [(a, b) for a, b in zip(squares, squares[1:]) if (a + b) % 3]
    table = [[row * column for column in range(30)] for row in range(30)]
    return (
        sum(index[n] for n in odd)
        + max(b - a for a, b in pairs)
        + any(n < 0 for n in squares)
        + sum(cell for row in table for cell in row)
    )


print(sum(work(1000 + n % 7) for n in range(2500)))
