"""Counts primes on every core: each worker takes one range of numbers at a time."""

from concurrent.futures import ProcessPoolExecutor
from math import isqrt


def is_prime(n: int) -> bool:
    return n > 1 and all(n % divisor for divisor in range(2, isqrt(n) + 1))


def count_primes(numbers: range) -> int:
    return sum(1 for n in numbers if is_prime(n))


# Each worker imports this file to find `count_primes`, so only the main program may start the pool.
if __name__ == "__main__":
    ranges = [range(start, start + 25_000) for start in range(0, 100_000, 25_000)]
    with ProcessPoolExecutor() as pool:
        counts = list(pool.map(count_primes, ranges))
    for numbers, count in zip(ranges, counts):
        print(f"{numbers.start:>6,} to {numbers.stop:>7,}: {count:,} primes")
    print(f"{sum(counts):,} in all")
