# python: py2js (recorded from CPython with aiohttp installed)
"""Fetches pages concurrently, with a time-out for each, from a small server of its own."""

import asyncio

import aiohttp

PAGES = {"/timetable": "06:10 07:40 09:15", "/fares": "single 12, return 20", "/delays": "none today"}


async def serve(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    head = b""
    while (line := await reader.readline()).strip():
        head += line
    path = head.split()[1].decode() if head else None
    if path in (None, "/lost-property"):
        await reader.read()  # Never answers: this ends when the client gives up.
    else:
        status, body = ("200 OK", PAGES[path]) if path in PAGES else ("404 Not Found", "")
        writer.write(f"HTTP/1.1 {status}\r\nContent-Length: {len(body)}\r\nConnection: close\r\n\r\n{body}".encode())
    writer.close()


async def fetch(session: aiohttp.ClientSession, path: str, seconds: float) -> str:
    try:
        async with session.get(path, timeout=aiohttp.ClientTimeout(total=seconds)) as response:
            response.raise_for_status()
            return await response.text()
    except aiohttp.ClientResponseError as error:
        return f"failed with {error.status}"
    except TimeoutError:
        return "timed out"


async def main() -> None:
    patience = {path: 30 for path in [*PAGES, "/menu"]} | {"/lost-property": 0.3}
    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        host, port = server.sockets[0].getsockname()
        async with aiohttp.ClientSession(f"http://{host}:{port}") as session, asyncio.TaskGroup() as group:
            tasks = {path: group.create_task(fetch(session, path, seconds)) for path, seconds in patience.items()}
    for path, task in tasks.items():
        print(f"{path:15} {task.result()}")


asyncio.run(main())
