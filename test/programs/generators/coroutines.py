# python: 3.14
class Pause:
    def __await__(self):
        return (yield "paused")


def drive(awaitable):
    iterator = awaitable.__await__()
    try:
        while True:
            print(iterator.send(None), end=" ")
    except StopIteration as stop:
        print("->", stop.value)
    except BaseException as error:
        print(repr(error))


async def wait(awaitable):
    return await awaitable


done = wait(Pause())
drive(done)
drive(done)
drive(wait(1))
busy = wait(Pause())
busy.send(None)
print(busy.cr_suspended, busy.cr_running, busy.cr_await.__name__)
drive(wait(busy))
busy.close()


def plain(coroutine):
    try:
        yield from coroutine
    except TypeError as error:
        yield error
    coroutine.close()


print(*plain(wait(1)))


async def counter():
    try:
        print("sent", (yield 1), end=" ")
        await Pause()
        yield 2
    except KeyError:
        yield "caught"
    finally:
        await Pause()


async def stubborn():
    try:
        yield
    finally:
        yield


async def leaks():
    yield
    raise StopAsyncIteration


numbers = counter()
for step in numbers.__anext__(), numbers.asend("x"), numbers.athrow(KeyError), numbers.aclose(), anext(numbers, "end"):
    drive(step)
drive(step := numbers.aclose())
drive(step)
numbers = counter()
drive(anext(numbers))
first = anext(numbers)
first.send(None)
drive(anext(numbers))
drive(numbers.aclose())
drive(first)
drive(numbers.aclose())
for make, then in (stubborn, "aclose"), (leaks, "__anext__"):
    generator = make()
    drive(anext(generator))
    drive(getattr(generator, then)())


async def collect(source):
    return [item async for item in source]


drive(collect(counter()))
drive(collect([1]))
