"""Generators: pipelines, delegation and `send`."""


def numbers(limit):
    n = 0
    while n < limit:
        yield n
        n += 1


def keep(items, divisor):
    for item in items:
        if item % divisor:
            yield item


def walk(depth):
    if depth == 0:
        yield 1
    else:
        yield from walk(depth - 1)
        yield from walk(depth - 1)


def running_total():
    total = 0
    while True:
        total += yield total


adder = running_total()
next(adder)
for item in keep(keep(numbers(3_000_000), 3), 5):
    last = adder.send(item)
print(last, sum(walk(18)))
