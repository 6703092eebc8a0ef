"""Pattern matching: an evaluator of expression trees, and a router of messages."""
from dataclasses import dataclass


@dataclass
class Add:
    left: object
    right: object


@dataclass
class Scale:
    factor: int
    value: object


def evaluate(node, names):
    match node:
        case Add(left, right):
            return evaluate(left, names) + evaluate(right, names)
        case Scale(factor=0):
            return 0
        case Scale(factor, value):
            return factor * evaluate(value, names)
        case int(number):
            return number
        case str():
            return names[node]


def route(message):
    match message:
        case {"type": "move", "to": [x, y]}:
            return x + y
        case ["say", first, *rest]:
            return len(rest)
        case ("quit" | "exit", code) if code > 0:
            return code
        case _:
            return 0


def build(depth):
    return Add(Scale(depth % 3 + 1, build(depth - 1)), Add(build(depth - 1), "x")) if depth else 1


tree = build(10)
messages = [{"type": "move", "to": (1, 2)}, ["say", "a", "b"], ("exit", 3), None]
print(sum(evaluate(tree, {"x": n}) for n in range(300)), sum(route(message) for message in messages * 300_000))
