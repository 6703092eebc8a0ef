"""Has COUNT requests in flight at once: the server answers none until all have come."""

import asyncio
import sys

import aiohttp


async def fetch(session: aiohttp.ClientSession, url: str) -> str:
    async with session.get(url) as response:
        return await response.text()


async def main(origin: str, count: int) -> None:
    async with aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0)) as session:
        replies = await asyncio.gather(*(fetch(session, f"{origin}/{number}") for number in range(count)))
    print(sum(reply == f"/{number}" for number, reply in enumerate(replies)))


asyncio.run(main(sys.argv[1], int(sys.argv[2])))
