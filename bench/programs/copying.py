"""Deep copies of nested data."""
from copy import deepcopy


class Account:
    def __init__(self, n):
        self.name = f"account {n}"
        self.history = [(n, n / 3), {"open": True, "limits": [1, 2, 3]}]


state = {"accounts": [Account(n) for n in range(50)], "matrix": [[n] * 10 for n in range(20)]}
print(sum(len(deepcopy(state)["accounts"]) for _ in range(1500)))
