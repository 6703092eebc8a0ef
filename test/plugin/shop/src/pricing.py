import asyncio
import colorsys
import math

import py2js
from rates import TAX
from store import stock

money = py2js.import_js("./money.js")


async def _start() -> str:
    await money.ready()
    return "open"


state = asyncio.run(_start())


def total() -> str:
    return money.format(math.ceil(sum(item.cents for item in stock.ITEMS) * TAX))


def hue() -> float:
    return colorsys.rgb_to_hsv(0, 1, 1)[0]
