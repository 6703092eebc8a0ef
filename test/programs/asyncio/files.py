# python: py2js
import asyncio
import os
import subprocess
import tempfile

import aiofile

TEXT = "räls\r\n" * 60_000


async def exercise(file, finish):
    steps = [("write", TEXT), ("seek", 0), ("readline",), ("read", 7), ("tell",), ("read",), ("read",), ("seek", 7)]
    steps += [("write", "X"), ("seek", 0, 2), ("truncate", 20), ("seek", 0), ("readlines",), ("close",)]
    return [await finish(getattr(file, name)(*args)) for name, *args in steps]


async def main():
    for mode, newline in ("w+", None), ("a+", ""):
        plain = await exercise(open("plain", mode, encoding="utf-8", newline=newline), lambda value: asyncio.sleep(0, value))
        ours = await exercise(await aiofile.open("ours", mode, encoding="utf-8", newline=newline), lambda step: step)
        print(plain == ours, open("plain", "rb").read() == open("ours", "rb").read())

    for path, mode in ("ours", "x"), (".", "r"), ("ours", "rw"):
        try:
            await aiofile.open(path, mode)
        except (OSError, ValueError) as error:
            print(error)

    # Each end of a named pipe waits for the other, so this ends only if neither blocks the loop.
    async def listen():
        async with aiofile.open("pipe", "rb") as file:
            return [line async for line in file]

    subprocess.run(["mkfifo", "pipe"])
    listening = asyncio.create_task(listen())
    async with aiofile.open("pipe", "wb") as file:
        await file.write(b"one\ntwo")
    print(await listening, file.closed)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    asyncio.run(main())
