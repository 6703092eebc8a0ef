# bundle: no (a bundle has no frames)
import asyncio
import logging
import sys


def stack():
    frame = sys._getframe(1)
    while frame.f_code.co_name in ("<lambda>", "items", "inner", "outer"):
        print(frame.f_code.co_qualname, frame.f_lineno, frame.f_code.co_firstlineno, frame.f_globals["__name__"])
        frame = frame.f_back


class Box:
    def items(self):
        yield (lambda: stack())()


async def inner():
    stack()


async def outer():
    await inner()


list(Box().items())
asyncio.run(outer())
logging.basicConfig(stream=sys.stdout, format="%(levelname)s %(filename)s:%(lineno)d %(funcName)s %(message)s")


def work():
    logging.warning("%d%%", 50)


work()
try:
    sys._getframe(100)
except ValueError as error:
    print(error)
