# python: py2js
# py2js: concurrent-comprehensions
import asyncio


async def bake(name, seconds):
    await asyncio.sleep(seconds)
    print("baked", name)
    return name


async def main():
    orders = [("rye", 0.2), ("bun", 0.01), ("pie", 0.1)]
    async with asyncio.TaskGroup() as group:
        for name, seconds in orders:
            group.create_task(bake(name, seconds))
        print([task.result() async for task in group.wait()])

    shelf = []
    async with asyncio.TaskGroup() as group:
        group.create_task((lambda name="tart": shelf.append(await bake(name, 0)))())
    print(shelf)

    print([await bake(name, seconds) for name, seconds in orders])


asyncio.run(main())
