"""Operators on both sides of 32 and 53 bits, where the representation changes."""
import math


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


edges = [0, 1, 7, 2**31 - 1, 2**31, 2**32 + 5, 2**52 + 1, 2**53 - 1, 2**53, 2**64 + 3, 10**30]
values = edges + [-value for value in edges[1:]]
for a in values:
    digest = 0
    for b in values:
        results = [a + b, a - b, a * b, a & b, a | b, a ^ b, a << abs(b) % 70, a >> abs(b) % 70, math.gcd(a, b)]
        if b:
            results += [a // b, a % b, *divmod(a, b), pow(a, 65537, b), (a * a + 3) % b, *(a / b).as_integer_ratio()]
        for result in results:
            digest = (digest * 1000003 + result) % (2**89 - 1)
    print(a, digest, ~a, a.bit_length(), a.bit_count(), hash(a), bin(a), oct(a), hex(a), round(a, -1), a**3)

print(pow(38, -1, 97), pow(3, 2**200, 2**127 - 1), pow(123456789, 987654321, 2**49 + 9), pow(5, 3, -7))
print((-1) ** (10**30 + 1), 0**0, 2**-2, 10**400 / 10**399, 1 / 10**323, (2**1024 - 1).bit_length())
print(round(25, -1), round(35, -1), round(-25, -1), 2**53 + 1 == float(2**53), 10**400 > 1e308)
print(True & False, True | 2, True ^ True, True + True, -True, int(True), isinstance(True, int))
show(lambda: 1 << -1, lambda: pow(2, -1, 4), lambda: pow(2, 3, 0), lambda: pow(2.0, 3, 4), lambda: 10**400 / 1)
