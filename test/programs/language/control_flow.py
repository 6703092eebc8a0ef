import sys


def lines(error):
    found, entry = [], error.__traceback__
    while entry:
        found.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return found


def fail():
    raise ValueError("first")


def through_finally():
    try:
        fail()
    finally:
        print("cleaning", repr(sys.exception()))


def again():
    try:
        through_finally()
    except KeyError:
        pass
    except ValueError:
        raise


def spread():
    return max(
        1,
        {}["key"],
        fail(),
    )


def after_arguments():
    return int(
        str("x"),
    )


def in_loop():
    for _ in (fail() if n else n for n in range(2)):
        print("turn")


for action in (again, spread, after_arguments, in_loop):
    try:
        action()
    except Exception as error:
        print(lines(error))
print(sys.exception())


def overrides():
    for n in range(3):
        try:
            try:
                if n == 0:
                    continue
                if n == 1:
                    fail()
                return "body"
            except ValueError:
                print("handled")
            else:
                print("never")
        finally:
            print("finally", n, sys.exception())


print(overrides())
for outer in range(3):
    for inner in range(2):
        if outer == 1:
            break
    else:
        if outer == 2:
            break
        continue
    print("broke at", outer)
else:
    print("never")


class Manager:
    def __init__(self, name, swallow=False):
        self.name, self.swallow = name, swallow

    def __enter__(self):
        print("enter", self.name)
        return self.name, 1

    def __exit__(self, kind, error, traceback):
        print("exit", self.name, kind, sys.exception() is error)
        return self.swallow


def managed():
    with Manager("a", True) as (name, _), Manager("b") as (too, many, targets):
        print("never")
    for _ in range(2):
        with Manager("c"):
            break
    with Manager("d"):
        return name


print(managed())
try:
    try:
        fail()
    except ValueError:
        {}[0]
except KeyError as error:
    print(repr(error.__context__), error.__suppress_context__)


def counted():
    big = 2**53
    print([n for n in range(big - 2, big + 2)], [n for n in range(-big - 1, -big + 3, 2)], [n for n in range(True, 3)])
    print([n for n in range(5, 0, -2)], [n for n in range(3, -1, -1)], [n for step in (2, -2) for n in range(0, 3 * step, step)])
    for n in range(10**30):
        if n == 2:
            break
        n = "changed"
    grows = [1]
    for item in grows:
        if item < 3:
            grows.append(item + 1)
    print(n, grows)
    for bounds in [(1.0, 2, 1), (0, 5, 0), (None, 1, 1)]:
        try:
            for n in range(bounds[0], bounds[1], bounds[2]):
                pass
        except (TypeError, ValueError) as error:
            print(error)


counted()
