# python: 3.14
"""What math raises outside its domains."""
import math
from decimal import Decimal


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for function, argument in [(math.sqrt, -1), (math.sqrt, "1"), (math.log, 0), (math.log2, -1.5), (math.log1p, -1), (math.acos, 2),
                           (math.acosh, 0), (math.atanh, 1), (math.sin, math.inf), (math.exp, 1000), (math.gamma, 0),
                           (math.gamma, 200), (math.floor, math.inf), (math.trunc, "1"), (math.factorial, -1),
                           (math.factorial, 1.0), (math.isqrt, -1), (math.sqrt, math.nan), (math.exp, -math.inf)]:
    show(lambda: function(argument))
show(lambda: math.pow(0, -1), lambda: math.pow(10, 400), lambda: math.fmod(1, 0), lambda: math.log(2, 1))
show(lambda: math.comb(-1, 1), lambda: math.ldexp(1, 10000), lambda: math.fma(math.inf, 0, 1), lambda: math.dist([1], []))
show(lambda: math.sqrt(Decimal(-4)), lambda: math.floor(Decimal("2.5")), lambda: pow(2, 10, Decimal(7)))
