# python: py2js
# py2js: concurrent-comprehensions
import asyncio


async def after(turns, value):
    try:
        for _ in range(turns):
            await asyncio.sleep(0)
    except asyncio.CancelledError:
        print("cancelled", value)
        raise
    if isinstance(value, Exception):
        raise value
    return value


async def main():
    async with asyncio.TaskGroup() as group:
        group.create_task(after(0, "done before the wait"))
        group.create_task(after(40, "slow"))
        group.create_task(after(8, "quick"))
        await after(4, None)
        async for task in group.wait():
            print(task.result())
            if task.result() == "quick":
                group.create_task(after(2, "added"))

    try:
        async with asyncio.TaskGroup() as group:
            group.create_task(after(1, KeyError("lost")))
            group.create_task(after(40, "sibling"))
            async for task in group.wait():
                print("not reached")
    except* KeyError as errors:
        print(errors.exceptions)

    try:
        print([await after(turns, value) for turns, value in [(40, "other"), (1, ValueError("first"))]])
    except ValueError as error:
        print(repr(error), error.__context__)


asyncio.run(main())
