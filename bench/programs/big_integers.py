"""Big integers: digits of e, factorials and modular powers."""


def digits_of_e(count):
    term, total, n = 10 ** (count + 5), 0, 0
    while term:
        total += term
        n += 1
        term //= n
    return total


def fibonacci(n):
    a, b = 0, 1
    for _ in range(n):
        a, b = b, a + b
    return a


modulus = 2**521 - 1
print(digits_of_e(60_000) % 10**12, fibonacci(200_000) % 10**12, sum(pow(n, modulus - 2, modulus) % 10 for n in range(2, 400)))
