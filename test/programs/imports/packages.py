import sys

import shop.parts.bolts
import shop.parts.bolts as bolts
from shop import *
from shop.prices import *

print(shop.__name__, bolts.__name__, shop.parts.bolts is bolts, shop.parts.__doc__)
print(NAME, prices.TOTAL, TOTAL, "_hidden" in globals())
print(shop.__spec__.name, shop.__spec__.parent, bolts.__spec__.parent, bolts.__spec__.submodule_search_locations)
print(__name__, __spec__, __package__, sys.modules["__main__"].NAME)

for attempt in range(2):
    try:
        import shop.broken
    except KeyError as error:
        print(repr(error), "shop.broken" in sys.modules, hasattr(shop, "broken"))

from shop import stand_in

print(stand_in)

del sys.modules["shop.prices"]
import shop.prices

print(shop.prices is prices)

import cycle.first
