"""Decimal arithmetic, rounding and functions."""
import decimal
from decimal import Context, Decimal, localcontext


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


a, b = Decimal("123.450"), Decimal("-0.07")
print(a + b, a - 1, 2 * a, a / b, a // b, a % b, divmod(a, b), -b, a**2, a**-2, a ** b, Decimal(1) / 8, Decimal("1e3") / 10)
print(a + Decimal("1e-999"), Decimal("1e999") - 1, a.remainder_near(10), a.fma(2, b), a.normalize(), a.next_plus(), pow(Decimal(2), 10, 7))
print(a.sqrt(), Decimal("0.0400").sqrt(), b.exp(), a.ln(), a.log10(), Decimal(1000).log10(), Decimal(4) ** Decimal("0.5"))
print(Decimal("1.0000000000000000000000000000000001").ln(), Decimal("1e-50").exp(), Decimal("1.05") ** 360)
for mode in "CEILING FLOOR UP DOWN HALF_UP HALF_DOWN HALF_EVEN 05UP".split():
    print(*(Decimal(text).quantize(Decimal("0.1"), "ROUND_" + mode) for text in ("0.25", "-0.35", "0.51", "9.99", "-1e-9")))
with localcontext(prec=60):
    print(Decimal(2).sqrt(), Decimal(1).exp())
with localcontext(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN):
    print(Decimal(2) ** 200, Decimal(1) / 1024)
narrow = Context(prec=3, Emin=-5, Emax=5, traps=[])
print(narrow.multiply(999, 9999), narrow.divide(1, 3 * 10**6), narrow.divide(0, 0), narrow.create_decimal("1e-20"), narrow)
narrow.clear_flags()
narrow.traps[decimal.Inexact] = True
show(lambda: narrow.add(1000, 1), lambda: narrow.flags[decimal.Rounded], lambda: a / 0, lambda: Decimal(0) / 0)
show(lambda: Decimal("1.2.3"), lambda: a + 1.0, lambda: Decimal("NaN") < 1, lambda: Decimal("9e999999") * 10, lambda: Context(prec=0))
print(Decimal(1100).logical_xor(1010), Decimal(12345).rotate(-2), a.scaleb(2), a.logb(), a.max(Decimal("NaN")), a.compare_total(a + 0))
