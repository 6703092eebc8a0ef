# python: py2js
import asyncio
import warnings

warnings.showwarning = lambda message, category, *place: print(category.__name__, message)


async def fails():
    raise KeyError("lost")


async def main():
    asyncio.get_running_loop().set_exception_handler(lambda loop, context: print(context["message"], context["exception"]))
    asyncio.create_task(fails())
    forgotten = [fails()]
    await asyncio.sleep(0)


asyncio.run(main())
print("end")
