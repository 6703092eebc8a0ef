# python: 3.14
"""Digits, rounding, parsing and the operators of float."""


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


inf, nan = float("inf"), float("nan")
print([1e16, 1e15, 1e-4, 1e-5, 1.5e300, 5e-324, -0.0, 0.1 + 0.2, 2.0, inf, -inf, nan])
print([round(x) for x in (0.5, 1.5, 2.5, -0.5, -1.5, 0.49999999999999994, 1e22)])
print([round(x, 2) for x in (2.675, 0.125, 0.375, -0.001, 1e300, inf)], round(12345.0, -1), round(-1.5, -400))
print("%.0f %.0f %.2f %.1e %.0e %.0e" % (0.5, 2.5, 0.125, 1.25, 9.5, 2500.0), "%.30f" % 0.1, "%.1f" % 1e25)
print("%.120e" % 0.1)
for a, b in (7.5, 2), (-7.5, 2), (7.5, -2), (-0.0, 3), (6.0, -3), (1e300, 1e-3), (1, inf), (-1, inf), (0.3, 0.1):
    print(a // b, a % b, divmod(a, b))
print(10.0**308, 10.0**-5, 1.1**50, 2.0**-1074, (-2.0) ** 3, 1**nan, (-1.0) ** inf, 2**0.5)
for text in "1_0.5e1_0", " -Infinity ", "+nan", ".5", "5.", "-0", "123456.78901", "١.٥", b"1e3", "1_", ".", "0x1", "1e":
    show(lambda: float(text))
for x in 0.1, -2.0, 5e-324, 1.7976931348623157e308, -0.0:
    print(x.hex(), float.fromhex(x.hex()), x.is_integer(), x.as_integer_ratio()[0] % 1000)
show(lambda: float.fromhex("0x1.00000000000018p0"), lambda: float.fromhex("1p9999"), lambda: float.fromhex("p"))
show(lambda: float(10**400), lambda: 1.0 / 0, lambda: 0.0**-1, lambda: round(nan), lambda: float([]))


class Measure(float):
    def __init__(self, value, unit=""):
        self.unit = unit


length = Measure(2, unit="m")
print(length, length.unit, length * 2, type(Measure.from_number(1)).__name__, length == 2, {2: "two"}[length])
