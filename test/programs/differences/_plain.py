"""A file that names none of the attributes which make the compiler keep more."""

LIMIT = 3


def outer():
    captured = 1

    def inner(parameter):
        local = parameter
        return captured + local

    return inner


def counted():
    return [i for i in range(2)]


def looped():
    seen = []
    for i in range(2):
        seen.append(i)
    return seen


def limit():
    return LIMIT


def limit_plus_one():
    return LIMIT + 1


def failure():
    def fail():
        amount = 1
        return 1 + amuont

    try:
        fail()
    except NameError as error:
        return error
