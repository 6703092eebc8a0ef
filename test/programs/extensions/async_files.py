# python: py2js
import asyncio
import tempfile
from pathlib import Path

import aiofile


async def main(log):
    async with aiofile.open(log, "w", encoding="utf-8") as file:
        await file.write("ok\nfault: räls\nok\nfault: signal")
    async with aiofile.open(log, encoding="utf-8") as file:
        print([line async for line in file if line.startswith("fault")])
    try:
        async with aiofile.open(log.with_name("absent.log")):
            pass
    except FileNotFoundError as error:
        print(error.errno)


with tempfile.TemporaryDirectory() as folder:
    asyncio.run(main(Path(folder) / "train.log"))
