"""Small integers: a sieve, hailstone chains and a hash."""


def sieve(limit):
    flags = [True] * (limit + 1)
    for n in range(2, limit + 1):
        if flags[n]:
            for multiple in range(n * n, limit + 1, n):
                flags[multiple] = False
    return [n for n in range(2, limit + 1) if flags[n]]


def chain(n):
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


def mix(values):
    state = 1
    for value in values:
        state = (state * 1103515245 + value) & 0xFFFFFFFF
        state ^= state >> 13
        state = state * value % 1_000_000_007
    return state


found = sieve(4_000_000)
print(len(found), max(chain(n) for n in range(1, 80_000)), mix(found * 5))
