# python: py2js
import asyncio


def note(text):
    print(text)


def order():
    step = "early"
    defer note("first in, " + step)
    step = "late"
    for n in range(2):
        defer note(f"loop {n}")
    if not step:
        defer note("never reached")
    print("body")
    return step


print(order())


def jam():
    raise OSError("jammed")


def failing():
    defer note("still runs")
    defer jam()
    raise ValueError("body")


try:
    failing()
except OSError as error:
    print(repr(error), repr(error.__context__))


def rows():
    defer note("generator closed")
    yield 1
    yield 2


reader = rows()
print(next(reader))
reader.close()


async def hang_up():
    await asyncio.sleep(0)
    print("hung up")


async def call():
    defer await hang_up()
    print("talking")


asyncio.run(call())

defer = len
print(defer("abc"), """
defer note("inside a string")""")
