def attempt(action):
    try:
        print(action())
    except NameError as error:
        print(type(error).__name__, error)


shadowed = "global"


def outer():
    shadowed = "local"

    def uses_global():
        global shadowed
        shadowed += "!"
        return shadowed

    class Body:
        before = shadowed

    class Rebinds:
        shadowed = shadowed

    return uses_global(), shadowed, Body.before, Rebinds.shadowed


def maybe(flag):
    if flag:
        value = 1
    return value


def deleted():
    value = 1
    for _ in range(2):
        print(value)
        del value


def early():
    def inner():
        return late

    attempt(inner)
    late = None
    return inner()


def handler():
    try:
        1 / 0
    except ZeroDivisionError as error:
        pass
    return error


def empty_loop():
    for item in ():
        pass
    return item


class Swallow:
    def __enter__(self):
        return self

    def __exit__(self, *details):
        return True


def swallowed():
    with Swallow():
        value = 1 / 0
    return value


def interrupted():
    try:
        value = 1 / 0
    except ZeroDivisionError:
        pass
    finally:
        other = 2
    return other, value


def guard_fails():
    match 1:
        case 2 as two:
            pass
    return two


def reserved(new, this=2, *arguments, undefined=3, **null):
    Array, Math, NaN, let, __proto__, constructor, eval = range(7)
    return [new][0] // 1, this, arguments, undefined, null, sorted(locals())


for action in (outer, lambda: maybe(0), deleted, early, handler, empty_loop, swallowed, interrupted, guard_fails):
    attempt(action)
attempt(lambda: missing)
attempt(lambda: reserved(1, 2, 3, x=1))
print([f() for f in [lambda: n for n in range(3)]], [f() for f in list(lambda: n for n in range(3))])
n = "kept"
print([n for n in range(2)], n, [[n for n in range(n)] for n in range(3)])


class Table:
    size = 2
    rows = [row for row in range(size)]
    attempt(lambda: [size for _ in range(1)])
    __hidden = 1

    def peek(self, __argument=5):
        return self.__hidden, __argument, __class__.__name__, list(locals())

    del size


print(Table.rows, Table().peek(), Table().peek(_Table__argument=6)[1], hasattr(Table, "size"))
print(len("abc"))
len = lambda value: "mine"
print(len("abc"))
del len
print(len("abc"))
globals()["injected"] = 4
globals()["abs"] = lambda value: "patched"
print(injected, (lambda: abs(-1))())
del globals()["abs"]
print((lambda: abs(-1))(), [name for name in globals() if name in ("outer", "shadowed", "n")])
