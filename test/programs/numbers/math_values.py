"""Results of math, to the last digit. The engine's own functions get many of these wrong."""
import math


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for function in math.exp, math.exp2, math.log, math.log2, math.log10, math.sin, math.cos, math.tan, math.atan, math.cosh, math.asinh:
    print([function(step * 0.37) for step in range(1, 25)])
print([math.asin(step / 11) for step in range(-11, 12)], [math.acos(step / 11) for step in range(-11, 12)])
print([math.atan2(step, 3.7) for step in range(-9, 9)], [math.pow(step * 0.7, 2.3) for step in range(20)])
print(math.sin(1e22), math.cos(math.pi / 2), math.exp(-745), math.log(10**500), math.log(1000, 10), math.log10(1000))
print([math.gamma(x) for x in (0.5, 5, -2.5, 170.5)], math.lgamma(100.25))
print(*(f"{math.erf(x):.14g} {math.erfc(x):.14g}" for x in (0.1, -1, 1.99, 2.5, 20, 27.4)))
print(math.fsum([0.1] * 10), math.fsum([1e100, 1, -1e100, 1e-100]), math.fsum([2.0**53, 1, 2.0**-100]), math.prod([2, 2.5]))
print(math.sumprod([0.1] * 10, [1] * 10), math.sumprod([1, 2], [3, 4]), math.hypot(3e200, 4e200), math.dist((1, 2, 3), (3, 5, 9)))
print(math.factorial(25), math.comb(50, 25), math.comb(100, 50), math.perm(30, 12), math.lcm(4, 6, 10), math.gcd())
print(math.gcd(6**200 * 7**90, 10**150 * 7**20 + 7**20 * 2**90), math.isqrt(10**41), math.isqrt(2**52 - 1), math.isqrt(2**106 - 1))
print(math.frexp(5e-324), math.ldexp(1.5, -1074), math.modf(-2.5), math.remainder(5, 2), math.remainder(7, 2), math.fmod(-7, 2))
print(math.nextafter(1, 2), math.nextafter(-5e-324, 0), math.nextafter(0, 1, steps=3), math.ulp(0), math.fma(0.1, 10, -1))
print(math.floor(-0.5), math.ceil(-0.5), math.trunc(1e20), math.copysign(1, -0.0), math.isclose(1, 1.1, rel_tol=0.2))
show(lambda: math.fsum([math.inf, -math.inf]), lambda: math.sumprod([1], []))
print(9007199254740991**-1)
