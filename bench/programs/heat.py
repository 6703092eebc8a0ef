"""Floats in nested lists: heat spreading over a plate, and a matrix product."""


def relax(grid, rounds):
    size = len(grid)
    for _ in range(rounds):
        for i in range(1, size - 1):
            above, row, below = grid[i - 1], grid[i], grid[i + 1]
            for j in range(1, size - 1):
                row[j] = 0.25 * (above[j] + below[j] + row[j - 1] + row[j + 1])


def product(a, b):
    columns = list(zip(*b))
    return [[sum(x * y for x, y in zip(row, column)) for column in columns] for row in a]


plate = [[100.0 if i == 0 else 0.0 for _ in range(150)] for i in range(150)]
relax(plate, 250)
print(f"{product(plate, plate)[20][20]:.6f}")
