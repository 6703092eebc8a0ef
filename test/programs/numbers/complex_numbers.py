# python: 3.14
"""The type complex and the module cmath."""
import cmath


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


inf, nan = cmath.inf, cmath.nan
print((1 + 2j) * (3 - 4j), (1 + 2j) / (3 - 4j), 2 / 1j, (1 + 1j) ** 8, 1j**-1, abs(3 + 4j), -(0j), 1e20j + 1)
print(complex(inf, nan) * (1 + 1j), complex(1, inf) * 2, 2 / complex(inf, 1), 0 - 0j, 2 + 0j == 2, {2: "two"}[2 + 0j])
for text in "1+2j", " ( -j ) ", "1e3J", "inf-nanj", "1_0", "1+", "j1", "1_", "()":
    show(lambda: complex(text))
show(lambda: 1j / 0, lambda: 0j**-1, lambda: 1j < 2j, lambda: complex(None), lambda: complex("1", 2), lambda: pow(1j, 2, 3))
print(f"{(-8) ** (1 / 3):.12f} {1j ** 1j:.12f}")
for function in cmath.sqrt, cmath.exp, cmath.log, cmath.sin, cmath.cos, cmath.tan, cmath.asin, cmath.acos, cmath.atan, cmath.acosh:
    print(*(f"{function(z):.12g}" for z in (0.5 + 2j, complex(-2, 0.0), complex(-2, -0.0))))
print(cmath.sqrt(complex(-inf, 1)), cmath.polar(-2), cmath.rect(inf, 0), cmath.isclose(1j, 1.0000000001j), cmath.log(8, 2))
show(lambda: cmath.log(0), lambda: cmath.exp(1000), lambda: cmath.atanh(1), lambda: cmath.sqrt("1"))
