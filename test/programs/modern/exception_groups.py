# python: 3.14
def inspect_crates():
    raise ExceptionGroup("dock", [KeyError("k"), ExceptionGroup("hold", [FileNotFoundError("gone"), ValueError("v")])])


try:
    try:
        inspect_crates()
    except* KeyError, IndexError:
        print("lookup")
    except* FileNotFoundError as group:
        print(repr(group))
except ExceptionGroup as rest:
    print("left", repr(rest), rest)

try:
    raise ZeroDivisionError("bare")
except* ArithmeticError as group:
    print(repr(group))

for bad in ("x", None):
    try:
        int(bad)
    except ValueError, TypeError:
        print("refused", bad)


def last_word():
    for n in range(3):
        try:
            raise RuntimeError(n)
        finally:
            if n < 2:
                continue
            return n


print(last_word())
