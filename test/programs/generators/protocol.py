import sys


def attempt(action):
    try:
        print(repr(action()))
    except BaseException as error:
        print("raised", repr(error), "context", repr(error.__context__))


def inner():
    try:
        print("got", (yield 1))
        yield 2
    except KeyError:
        return "caught"
    finally:
        print("inner ends")


def outer():
    try:
        yield (yield from inner())
    except GeneratorExit:
        return "closed"


steps = outer()
attempt(lambda: steps.send(1))
print(next(steps), steps.gi_yieldfrom.__name__, steps.gi_suspended, steps.send("x"), steps.throw(KeyError))
print(steps.close(), steps.gi_frame, next(steps, "exhausted"))
steps = outer()
next(steps)
print(steps.close())
attempt(lambda: outer().throw(ValueError("unstarted")))
attempt(lambda: outer().throw(1))


def stubborn():
    try:
        yield
    except GeneratorExit:
        yield


def leaks():
    yield next(iter(()))


def reenters():
    yield next(itself)


itself, ignoring = reenters(), stubborn()
next(ignoring)
for action in ignoring.close, leaks().__next__, itself.__next__, (next(iter(())) for _ in "a").__next__:
    attempt(action)


def handles():
    try:
        raise KeyError("own")
    except KeyError:
        yield sys.exception()
        yield sys.exception()
    yield sys.exception()


steps = handles()
print(repr(next(steps)), sys.exception())
try:
    raise OSError("caller")
except OSError:
    print(repr(next(steps)), repr(sys.exception()), repr(next(steps)))
steps = handles()
next(steps)
attempt(lambda: steps.throw(TypeError))


class Foreign:
    def __iter__(self):
        return self

    def __next__(self):
        return "next"

    def send(self, value):
        raise StopIteration(value * 2)


steps = (lambda: (yield (yield from Foreign())))()
print(next(steps), steps.send(21))
squares = (n * n for n in range(9) if n % 2)
print(next(squares), squares.send("ignored"), squares.close(), list(squares), squares.__qualname__)
