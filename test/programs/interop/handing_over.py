# python: py2js
# bundle: no (it reads its own source)
# Work that began while the loop blocked goes on after the host has taken the loop over.
import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import aiofile


async def first_line():
    async with aiofile.open(__file__) as file:
        return await file.readline()


async def main():
    reading = asyncio.create_task(first_line())
    await asyncio.sleep(0)
    import js

    print(repr(await reading), await js.Promise.resolve("promise"))
    loop = asyncio.get_running_loop()
    with ThreadPoolExecutor() as pool:
        print(await loop.run_in_executor(pool, abs, -5))
    future = loop.create_future()
    threading.Thread(target=loop.call_soon_threadsafe, args=(future.set_result, "thread")).start()
    print(await future)


asyncio.run(main())
