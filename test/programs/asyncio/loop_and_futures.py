import asyncio
import contextvars

request = contextvars.ContextVar("request", default="none")


def attempt(action):
    try:
        print(action())
    except BaseException as error:
        print(type(error).__name__, error)


async def tagged(name):
    request.set(name)
    await asyncio.sleep(0)
    return request.get(), await asyncio.to_thread(request.get)


async def ticks():
    try:
        yield 1
        yield 2
    finally:
        await asyncio.sleep(0)
        print("generator closed at shutdown")


async def forgotten():
    try:
        await asyncio.sleep(3600)
    finally:
        print("leftover task cancelled")


class Awaitable:
    def __await__(self):
        yield
        return "custom"


class Stray:
    def __await__(self):
        yield 42


kept = []


async def main():
    loop = asyncio.get_running_loop()
    order = []
    loop.call_later(0, order.append, "later")
    moment = loop.time() + 0.01
    for number in range(7):
        loop.call_at(moment, order.append, number)
    loop.call_soon(order.append, "soon")
    loop.call_soon(order.append, "cancelled").cancel()
    await asyncio.sleep(0.03)
    print(order)

    future = loop.create_future()
    print(future)
    attempt(future.result)
    future.set_exception(KeyError)
    attempt(future.result)
    attempt(lambda: future.set_result(1))
    future = loop.create_future()
    future.cancel("why")
    attempt(future.exception)

    print(await asyncio.gather(tagged("a"), tagged("b"), Awaitable()), request.get())
    try:
        await Stray()
    except RuntimeError as error:
        print(error)
    attempt(lambda: asyncio.create_task(1))
    attempt(lambda: asyncio.ensure_future(1))
    nested = asyncio.sleep(0)
    attempt(lambda: asyncio.run(nested))
    nested.close()

    loop.set_exception_handler(lambda loop, context: print("handler:", repr(context["exception"])))
    loop.call_soon(lambda: 1 + None)
    await asyncio.sleep(0)

    loop.set_task_factory(asyncio.eager_task_factory)
    print(asyncio.create_task(immediately()).result())
    loop.set_task_factory(None)

    kept.append(ticks())
    print(await anext(kept[0]), asyncio.current_task().get_name())
    kept.append(asyncio.create_task(forgotten()))
    await asyncio.sleep(0)
    print(len(asyncio.all_tasks()))


async def immediately():
    return "ran at once"


asyncio.run(main())
attempt(asyncio.get_running_loop)
with asyncio.Runner() as runner:
    runner.run(tagged("shared"))
    print(runner.run(asyncio.to_thread(request.get)))
attempt(runner.get_loop)


async def gather_repeats(count):
    parts = [asyncio.sleep(0, n) for n in range(count)]
    gathered = asyncio.gather(*parts, parts[1], parts[0])
    print(len(asyncio.all_tasks()), await gathered, len(asyncio.all_tasks()))


for count in 3, 20:
    asyncio.run(gather_repeats(count))
