# python: py2js
import asyncio


async def items():
    yield 1
    yield 2


async def leftover(js):
    try:
        await asyncio.sleep(100)
    finally:
        print("cleaned up with", await js.Promise.resolve("a promise"))


async def main():
    # The loop blocks up to here, and is handed to JavaScript by the import.
    await asyncio.sleep(0.001)
    import js
    from py2js import JsError

    print(await js.Promise.new(lambda resolve: js.setTimeout(resolve, 1, {"late": [1]})))
    try:
        await js.Promise.reject(js.TypeError.new("no"))
    except JsError as error:
        print(error)
    try:
        await js.Promise.reject(42)
    except JsError as error:
        print(error.js_error + 1)

    # A cancelled wait leaves the promise to other waiters.
    resolvers = []
    slow = js.Promise.new(resolvers.append)
    for _ in range(3):
        try:
            await asyncio.wait_for(slow, 0.001)
        except TimeoutError:
            print("timed out")
    both = asyncio.gather(slow, asyncio.ensure_future(slow))
    resolvers[0]("at last")
    print(await both, await slow)

    # Callbacks run on the same loop.
    queue = asyncio.Queue()
    js.setTimeout(lambda: asyncio.create_task(queue.put("from a function")), 0)
    print(await queue.get())

    async def put():
        await queue.put("from a coroutine")

    js.setTimeout(put, 0)
    print(await queue.get())
    print(await js.Promise.all([asyncio.sleep(0.001, "slept"), asyncio.create_task(asyncio.sleep(0, "task"))]))

    print([item async for item in js.ReadableStream.from_(items())])

    # An item that a cancelled wait had asked for is not lost.
    controllers = []
    chunks = aiter(js.ReadableStream.new(start=controllers.append))
    try:
        await asyncio.wait_for(anext(chunks), 0.001)
    except TimeoutError:
        controllers[0].enqueue("kept")
        controllers[0].close()
    print(await anext(chunks), await anext(chunks, "end"))

    asyncio.create_task(leftover(js))
    await asyncio.sleep(0)
    return "result"


async def fail():
    import js

    await js.Promise.resolve()
    raise KeyError("key")


async def stall():
    import js

    await js.Promise.new(lambda: None)


def nested():
    asyncio.run(fail())


print(asyncio.run(main()))
try:
    asyncio.run(fail(), debug=False)
except KeyError as error:
    print(repr(error))
try:
    asyncio.run(stall())
except RuntimeError as error:
    print(error)
try:
    nested()
except RuntimeError as error:
    print(error)
