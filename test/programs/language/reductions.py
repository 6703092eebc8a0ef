"""Generator expressions that a builtin consumes at once."""


def attempt(action):
    try:
        print(action())
    except Exception as error:
        names, entry = [], error.__traceback__
        while entry := entry.tb_next:
            names.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        print(repr(error), names if not isinstance(error, RuntimeError) else "")


def noisy(items):
    for item in items:
        print("giving", item)
        yield item


attempt(lambda: sum(x for x in [0.1] * 10))
attempt(lambda: sum(x for x in (1, 2**53, True, 2**70, 0.5, 1j, 2)))
attempt(lambda: (sum(x for x in ()), sum(x for x in (1.0, 2)), sum([1e100, 1.0, -1e100]), sum([[1], [2]], [])))
attempt(lambda: any(x > 1 for x in noisy([1, 2, 3])))
attempt(lambda: all(x < y for x in noisy([1, 5, 9]) for y in (4, 6)))
attempt(lambda: (max(x for x in (1, 1.0, True)), min(word for word in "b a c".split() if word)))
attempt(lambda: min(x for x in ()))
attempt(lambda: (tuple(a * b for a, b in enumerate("ab")), sorted(-x for x in range(3)), list(x for x in "")))
attempt(lambda: sum(sum(x * y for y in range(x)) for x in range(4)))
attempt(lambda: list(1 / x for x in (1, 0)))
attempt(lambda: list(x for x in 5))
attempt(lambda: repr(list(next(iter(())) for x in (1,))))
attempt(lambda: (any((seen := x) > 1 for x in (1, 2, 3)), seen))
globals()["sum"] = lambda items: type(items).__name__
attempt(lambda: sum(x for x in noisy([1])))
