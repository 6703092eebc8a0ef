from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, nullcontext, suppress


def attempt(action):
    try:
        print(repr(action()))
    except BaseException as error:
        chain = []
        while error is not None:
            chain.append(repr(error))
            error = None if error.__suppress_context__ else error.__context__
        print(*chain, sep=" <- ")


@contextmanager
def guard(name, swallows=(), fails=None, yields=1):
    """Says when it is left."""
    try:
        for _ in range(yields):
            yield name
    except swallows:
        print(name, "swallowed")
    finally:
        print("left", name)
        if fails:
            raise fails


def use(manager, error=None):
    with manager as value:
        if error:
            raise error
        return value


attempt(lambda: use(guard("plain")))
attempt(lambda: use(guard("catching", KeyError), KeyError()))
attempt(lambda: use(guard("stop"), StopIteration(1)))
attempt(lambda: use(guard("none", yields=0)))
attempt(lambda: use(guard("twice", yields=2)))
attempt(guard("decorating")(lambda: "called"))
print(guard.__name__, guard.__doc__, isinstance(guard("abc"), AbstractContextManager))
attempt(lambda: use(suppress(KeyError), ExceptionGroup("g", [KeyError(), OSError()])))
attempt(lambda: use(nullcontext(3)))
attempt(lambda: list(use(closing(letter for letter in "ab"))))


def stacked():
    with ExitStack() as stack:
        stack.enter_context(guard("first", fails=OSError(1)))
        stack.callback(print, "callback", end="!\n")
        stack.enter_context(guard("second", fails=TypeError(2)))
        raise ValueError(3)


attempt(stacked)
attempt(lambda: ExitStack().enter_context(1))
