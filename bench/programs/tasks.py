"""A group of 100,000 tasks."""
import asyncio


async def work(n):
    await asyncio.sleep(0)
    return n * 2


async def main():
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(work(n)) for n in range(100_000)]
    return sum(task.result() for task in tasks)


print(asyncio.run(main()))
