"""A seed gives the sequence that CPython gives."""
import random


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for seed in 0, 42, -7, 2**70 + 1, 1.5, "text":
    random.seed(seed)
    print(random.random(), random.randint(1, 100), random.choice("abcdef"), [random.getrandbits(k) for k in (0, 1, 32, 33, 53, 100)])
generator = random.Random(3)
items = list(range(10))
generator.shuffle(items)
print(items, generator.sample(range(1000), 3), generator.gauss(), generator.expovariate(2), generator.randbytes(5))
state = generator.getstate()
first = [generator.random() for _ in range(700)]
generator.setstate(state)
print(first == [generator.random() for _ in range(700)], first[-1], random.Random().random() != random.Random().random())
show(lambda: generator.setstate((3, (1, 2), None)))
