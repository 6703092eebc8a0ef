"""Calls with keywords, defaults and stars."""


def price(amount, rate=2, *, discount=0, rounding=None):
    return amount * rate - discount


def logged(function):
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)

    return wrapper


class Order:
    def __init__(self, amount, rate=1, note=""):
        self.amount, self.rate, self.note = amount, rate, note

    def total(self, extra=0, factor=1):
        return (self.amount * self.rate + extra) * factor


wrapped = logged(price)
total = 0
for n in range(1_000_000):
    total += price(n, discount=1) + price(rate=3, amount=n) + wrapped(n) + wrapped(n, rate=1)
    total += Order(n, note="x").total(factor=2)
print(total)
