def say(value):
    print("eval", value)
    return value


class Loud:
    def __init__(self, name):
        self.name = name

    def __bool__(self):
        print("bool", self.name)
        return self.name.isupper()

    def __lt__(self, other):
        print("lt", self.name, other.name)
        return self

    def __repr__(self):
        return self.name


def main():
    print(say(1), [say(x) for x in (2, 3)], say(4))
    print({say("k"): say("v"), **say({"a": 1}), say("z"): [say(n) for n in [0]]})
    print(say(1) < say(2) < say(0) < say(5))
    print(say(0) < len([say(x) for x in (7, 8)]) < len({say(y) for y in (1, 2, 3)}))
    print(Loud("A") < Loud("b") < Loud("c"), Loud("a") < Loud("B") < Loud("c"))
    print(Loud("a") or [say(x) for x in (1,)] or say("never"))
    print(Loud("a") and [say(x) for x in (1,)])
    print([say(x) for x in (1,)] if say(0) else {say(x) for x in (2,)})
    items = [0, 1, 2]
    index = 0
    index, items[index] = 2, "new"
    print(index, items)
    items[say(0)], items[say(1)] = say("x"), say("y")
    say(items)[say(2)] += say("!")
    print(items)
    x = 1
    print(x, (x := 5), x, x + (x := 7) + x, [x, [x := n for n in (8, 9)], x])

    def bump():
        nonlocal x
        x += 1
        return x

    print(x + bump(), x * bump() + x, (x, bump(), x))
    x += bump()
    print(x)
    shared = [1]
    print([*shared, shared.append(2), *shared])
    a = b = c = say([])
    a.append(a is b is c)
    print(c)
    pair = [1, 2]
    pair[1], pair[0] = pair
    print(pair)
    first, *middle, last = "abcd"
    (p, q), [r, *s] = (1, 2), range(3)
    print(first, middle, last, p, q, r, s)
    count = 0
    while [n for n in range(3) if n > count]:
        count += 1
    else:
        print("count", count)
    if say(0):
        pass
    elif [say(n) for n in ()]:
        pass
    elif {n: say(n) for n in (1,)}:
        print("third")
    print(f"{say(1)!r:>{say(3)}}|{[say(n) for n in (5,)]}|{say('é')!a}")
    out = []
    out.append([out.append(n) for n in (1, 2)])
    print(out)
    say(print)(say(1), *say([2]), sep=say("-"), **say({"end": "!\n"}))
    assert say(1), say("never")
    try:
        assert say(0), [say(n) for n in (3,)]
    except AssertionError as error:
        print(error)

    @say(lambda f: ("outer", f)[1]) if False else (lambda f: (say("outer"), f)[1])
    @(lambda f: (say("inner"), f)[1])
    def decorated(a=say("a"), *, b=say("b")):
        pass


main()
