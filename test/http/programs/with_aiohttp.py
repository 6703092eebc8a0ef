import asyncio

import aiohttp
from _shared import BASE, CHARSETS, FAULTS, show


async def fetch(request):
    async with request as reply:
        return await reply.text()


async def requests(session):
    async with session.get(BASE + "/echo?x=1", params={"q": "a b/c", "n": 2}) as reply:
        show(reply.status, reply.reason, reply.ok, repr(reply.url), reply.url.query["q"], reply.content_type)
        show(await reply.json())
    show(await fetch(session.post(BASE, json={"å": 1}, auth=aiohttp.BasicAuth("user", "pass"))))
    for data in {"a": "å", "b": 2}, "text", b"bytes", None:
        show(await fetch(session.put(BASE, data=data)))
    reply = await session.get(BASE + "/headers")
    show(reply.headers["x-twice"], reply.headers.getall("X-Twice"), await reply.read())
    show(reply.version, reply.raw_headers[0], reply.links["next"]["url"], reply.url.parts, (reply.url / "a b").with_query(q=1))
    for params in CHARSETS:
        show(await fetch(session.get(BASE + "/text", params=params)))
    for code in 302, 303:
        async with session.put(BASE + "/redirect", params={"code": code, "to": "/echo"}) as reply:
            show([each.status for each in reply.history], reply.url, (await reply.json())[0])
    async with session.get(BASE + "/lines") as reply:
        show([line async for line in reply.content], reply.content.at_eof())
    async with session.get(BASE + "/big") as reply:
        show(await reply.content.readexactly(4), sum([len(piece) async for piece in reply.content.iter_chunked(9999)]))


async def faults(session):
    for url in [*FAULTS, "no-scheme"]:
        try:
            await fetch(session.get(url))
        except aiohttp.ClientError as error:
            show(type(error).__name__, isinstance(error, OSError))
    for url, timeout in ("/hang", {"total": 0.05}), ("/hang", {"sock_read": 0.05}), ("/stall", {"total": 0.2}):
        try:
            await fetch(session.get(BASE + url, timeout=aiohttp.ClientTimeout(**timeout)))
        except asyncio.TimeoutError as error:
            show(type(error).__name__, error)
    try:
        await session.get(BASE + "/status?code=503", raise_for_status=True)
    except aiohttp.ClientResponseError as error:
        show(error, error.status, error.request_info.method)
    try:
        await (await session.get(BASE + "/gzip")).json()
    except aiohttp.ContentTypeError as error:
        show(error.message)
    task = asyncio.create_task(fetch(session.get(BASE + "/hang?name=aiohttp")))
    while await fetch(session.get(BASE + "/is-hanging?name=aiohttp")) != "true":
        pass
    task.cancel()
    show(await fetch(session.get(BASE + "/left?name=aiohttp")), task.cancelled())


async def main():
    async with aiohttp.ClientSession(headers={"X-Session": "yes"}) as session:
        await requests(session)
        await faults(session)
        replies = await asyncio.gather(*(session.get(BASE + "/gate?name=aiohttp&count=20") for _ in range(20)))
        show({await reply.text() for reply in replies})
    for unsafe in False, True:
        async with aiohttp.ClientSession(BASE, cookie_jar=aiohttp.CookieJar(unsafe=unsafe)) as session:
            show(await fetch(session.get("/cookies", params={"set": "a=1"})), [each.value for each in session.cookie_jar])
    async with aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=1)) as session:
        show(await asyncio.gather(*(fetch(session.get(BASE + "/in-flight")) for _ in range(3))))
    show(session.closed)


def run():
    asyncio.run(main())


run()
