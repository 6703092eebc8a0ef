"""Task groups: ask several services at once, and stop them all when one fails."""

import asyncio


async def ask(service, seconds, answer):
    try:
        await asyncio.sleep(seconds)
    except asyncio.CancelledError:
        print(service, "was cancelled")
        raise
    if answer is None:
        raise ConnectionError(f"{service} is down")
    return answer


async def quote(tax, shipping_seconds):
    async with asyncio.timeout(60), asyncio.TaskGroup() as group:
        parts = [
            group.create_task(ask("prices", 0.01, 40)),
            group.create_task(ask("tax", 0.02, tax)),
            group.create_task(ask("shipping", shipping_seconds, 5)),
        ]
    return sum(part.result() for part in parts)


async def main():
    print("total:", await quote(tax=8, shipping_seconds=0.03))
    try:
        await quote(tax=None, shipping_seconds=30)
    except* ConnectionError as failures:
        print("no quote:", *failures.exceptions)


asyncio.run(main())
