"""Search with sets and lists: queens on a board, and flipped permutations."""
from itertools import permutations


def place(size, row, columns, rising, falling):
    if row == size:
        return 1
    count = 0
    for column in range(size):
        if column in columns or row + column in rising or row - column in falling:
            continue
        columns.add(column)
        rising.add(row + column)
        falling.add(row - column)
        count += place(size, row + 1, columns, rising, falling)
        columns.remove(column)
        rising.remove(row + column)
        falling.remove(row - column)
    return count


def flips(order):
    count = 0
    while top := order[0]:
        order[: top + 1] = order[top::-1]
        count += 1
    return count


print(place(11, 0, set(), set(), set()), max(flips(list(order)) for order in permutations(range(9))))
