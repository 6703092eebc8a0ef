# python: py2js
# py2js: concurrent-comprehensions
import asyncio


async def bake(name, turns):
    for _ in range(turns):
        await asyncio.sleep(0)
    print("baked", name)
    return name


async def main():
    orders = [("rye", 20), ("bun", 1), ("pie", 10)]
    async with asyncio.TaskGroup() as group:
        for name, turns in orders:
            group.create_task(bake(name, turns))
        print([task.result() async for task in group.wait()])

    shelf = []
    async with asyncio.TaskGroup() as group:
        group.create_task((lambda name="tart": shelf.append(await bake(name, 0)))())
    print(shelf)

    print([await bake(name, turns) for name, turns in orders])


asyncio.run(main())
