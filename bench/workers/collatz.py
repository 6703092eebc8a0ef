"""CPU-bound work on a pool: collatz.py KIND WORKERS TASKS."""

import sys
from concurrent.futures import InterpreterPoolExecutor, ProcessPoolExecutor

NUMBERS_PER_TASK = 40_000


def longest_chain(start: int) -> int:
    longest = 0
    for n in range(start, start + NUMBERS_PER_TASK):
        steps = 0
        while n > 1:
            n = 3 * n + 1 if n % 2 else n // 2
            steps += 1
        longest = max(longest, steps)
    return longest


if __name__ == "__main__":
    executor = {"processes": ProcessPoolExecutor, "interpreters": InterpreterPoolExecutor}[sys.argv[1]]
    with executor(int(sys.argv[2])) as pool:
        print(list(pool.map(longest_chain, range(0, int(sys.argv[3]) * NUMBERS_PER_TASK, NUMBERS_PER_TASK))))
