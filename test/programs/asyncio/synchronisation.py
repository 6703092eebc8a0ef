import asyncio


async def conditions():
    condition, stock = asyncio.Condition(), []

    async def consume(name):
        async with condition:
            await condition.wait_for(lambda: stock)
            print(name, "took", stock.pop())

    tasks = [asyncio.create_task(consume(name)) for name in "abc"]
    await asyncio.sleep(0)
    async with condition:
        stock.extend([1, 2])
        condition.notify(2)
        tasks[0].cancel()
    print([type(outcome).__name__ for outcome in await asyncio.gather(*tasks, return_exceptions=True)])


async def barriers():
    barrier = asyncio.Barrier(3)
    print(await asyncio.gather(*[barrier.wait() for _ in range(6)]))
    waiter = asyncio.create_task(barrier.wait())
    await asyncio.sleep(0)
    print(barrier.n_waiting)
    await barrier.abort()
    print(await asyncio.gather(waiter, return_exceptions=True), barrier.broken)


async def queues():
    for queue in asyncio.Queue(), asyncio.LifoQueue(), asyncio.PriorityQueue():
        for item in 2, 3, 1:
            queue.put_nowait(item)
        print(str(queue), [await queue.get() for _ in range(3)])
    getter = asyncio.create_task(queue.get())
    await asyncio.sleep(0)
    queue.shutdown()
    print(await asyncio.gather(getter, queue.put(1), return_exceptions=True))


async def timeouts():
    try:
        async with asyncio.timeout(60) as outer:
            try:
                await asyncio.wait_for(asyncio.sleep(60), 0.005)
            except TimeoutError as error:
                print("inner", type(error.__cause__).__name__, outer.expired())
            outer.reschedule(asyncio.get_running_loop().time())
            await asyncio.sleep(60)
    except TimeoutError:
        print(outer, asyncio.current_task().cancelling())
    try:
        asyncio.BoundedSemaphore().release()
    except ValueError as error:
        print(error)


for scenario in conditions, barriers, queues, timeouts:
    asyncio.run(scenario())
