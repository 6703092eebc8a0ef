"""Tuple keys: shortest routes over a grid, and the game of life."""
import heapq
from collections import Counter


def shortest(size):
    best = {(0, 0): 0}
    queue = [(0, (0, 0))]
    while queue:
        cost, (x, y) = heapq.heappop(queue)
        if cost > best[x, y]:
            continue
        for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            place = (x + dx, y + dy)
            if 0 <= place[0] < size and 0 <= place[1] < size:
                total = cost + (place[0] * 7 + place[1] * 13) % 9 + 1
                if total < best.get(place, 1 << 30):
                    best[place] = total
                    heapq.heappush(queue, (total, place))
    return best[size - 1, size - 1]


def live(cells, turns):
    for _ in range(turns):
        near = Counter((x + dx, y + dy) for x, y in cells for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy)
        cells = {cell for cell, count in near.items() if count == 3 or (count == 2 and cell in cells)}
    return len(cells)


print(shortest(450), live({(1, 0), (2, 0), (0, 1), (1, 1), (1, 2)}, 1100))
