"""Exceptions and context managers in ordinary proportions."""


class Invalid(Exception):
    pass


class Audit:
    def __init__(self):
        self.entries = 0

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        self.entries += 1


def check(record, prices):
    try:
        price = prices[record["item"]]
    except KeyError:
        price = 0
    if record["count"] % 50 == 0:
        raise Invalid(record["count"])
    return price * record["count"]


prices = {n: n * 3 for n in range(8)}
audit, total, rejected = Audit(), 0, 0
for n in range(1_500_000):
    try:
        with audit:
            total += check({"item": n % 10, "count": n}, prices)
    except Invalid:
        rejected += 1
print(total, rejected, audit.entries)
