"""Decimal arithmetic: interest on many accounts."""
from decimal import ROUND_HALF_EVEN, Decimal

cent, rate = Decimal("0.01"), Decimal("0.0375") / 12
total = Decimal(0)
for account in range(5000):
    balance = Decimal(account) + Decimal("100.50")
    for month in range(360):
        balance += (balance * rate).quantize(cent, rounding=ROUND_HALF_EVEN)
    total += balance
print(total)
