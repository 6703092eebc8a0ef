"""A loop that does nothing but raise. It is reported apart."""


def refuse(n):
    raise ValueError(n)


caught = 0
for n in range(1_000_000):
    try:
        refuse(n)
    except ValueError:
        caught += 1
print(caught)
