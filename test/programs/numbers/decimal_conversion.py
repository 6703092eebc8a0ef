"""Decimals to and from text and other numbers."""
import math
from decimal import Decimal
from fractions import Fraction


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for source in " 1_0.50 ", "-0", ".5e-7", "12e3", "inf", "-sNaN12", "٣", 0.1, 10**30, (1, (1, 2), -3), (0, (), "F"), None:
    show(lambda: Decimal(source))
x = Decimal("-1234567.895")
for spec in "", ".2f", ",.1f", "020,.2f", "*^20e", ".3g", ".1%", "=+15.0f", "E", "x":
    show(lambda: format(x, spec))
print(format(Decimal("-0.001"), "z.1f"), format(Decimal("nan"), "010"), Decimal("123e-11").to_eng_string(), x.as_tuple())
print(int(x), float(x), round(x), round(x, 2), math.floor(x), math.ceil(x), x.as_integer_ratio(), bool(Decimal("0.0")))
print(hash(Decimal("2.5")) == hash(2.5), hash(Decimal("1e30")) == hash(10**30), hash(x), {3: "three"}[Decimal("3.00")])
print(Decimal("0.1") == 0.1, Decimal("0.5") == 0.5, Decimal("0.1") == Fraction(1, 10), Fraction(1, 3) < Decimal("0.34"), x < 0)
show(lambda: int(Decimal("inf")), lambda: hash(Decimal("snan")))
