# python: py2js
from decimal import Decimal

print(Decimal("1e4000000000000000"))
try:
    Decimal("1e999999999999999999")
except NotImplementedError as error:
    print(error)
