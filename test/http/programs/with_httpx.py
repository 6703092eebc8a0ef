import asyncio

import httpx
from _shared import BASE, CHARSETS, FAULTS, family, show

reply = httpx.get(BASE + "/echo?x=1", params={"q": "a b", "on": True, "n": [1, 2]}, headers={"X-One": "1"})
show(reply, repr(reply.url), reply.url.params["q"], reply.is_success, reply.http_version, reply.request, reply.json())
with httpx.Client(base_url=BASE + "/api", headers={"X-Client": "yes"}, params={"key": "k"}, timeout=30) as client:
    show(client.post("/json", json={"å": 1}, auth=("user", "pass")).json())
    show(client.put("form", data={"a": [1, 2], "b": "å"}).json(), client.post("raw", content=b"raw").json())
    show(client.post("files", data={"k": "v"}, files={"f": ("a.txt", b"text")}).json())
    reply = client.get(BASE + "/headers")
    show(reply.headers.get_list("X-TWICE"), reply.headers["x-twice"], list(reply.headers)[:2], client.timeout)
    for params in CHARSETS:
        reply = client.get(BASE + "/text", params=params)
        show(reply.encoding, reply.text)
    for url in "/status?code=404", "/status?code=500", "/loop":
        try:
            client.get(BASE + url).raise_for_status()
        except httpx.HTTPStatusError as error:
            show(error, error.response.status_code == httpx.codes.NOT_FOUND)
    reply = client.get(BASE + "/cookies?set=a%3D1", follow_redirects=True)
    show(reply.history, reply.url, reply.json(), dict(client.cookies))
    with client.stream("GET", BASE + "/lines") as reply:
        try:
            reply.text
        except httpx.ResponseNotRead as error:
            show(error)
        show(list(reply.iter_text(8)))
    for url in [*FAULTS, "ftp" + FAULTS[0][4:], BASE + "/hang"]:
        try:
            client.get(url, follow_redirects=True, timeout=httpx.Timeout(30, read=0.05 if "hang" in url else 30))
        except httpx.HTTPError as error:
            show(family(error), error.request.method)
    try:
        client.post(BASE + "/deaf", content=bytes(16_000_000), timeout=httpx.Timeout(30, write=0.1))
    except httpx.HTTPError as error:
        show(family(error))


def answer(request):
    if request.url.path == "/old":
        return httpx.Response(307, headers={"Location": "/new", "Set-Cookie": "a=1"})
    return httpx.Response(201, json=[request.content.decode(), request.headers.get("cookie")])


with httpx.Client(transport=httpx.MockTransport(answer), base_url=BASE) as client:
    reply = client.post("/old", content="body", follow_redirects=True)
    show(reply, reply.headers, reply.json(), reply.url.copy_with(path="/p", params={"a": 1}), client.get("/old").next_request)
with httpx.Client(transport=httpx.HTTPTransport(retries=1), timeout=30) as client:
    show(client.get(BASE + "/gzip").text)
    try:
        client.get(FAULTS[0])
    except httpx.ConnectError as error:
        show(family(error))


async def pieces():
    yield b"one "
    yield b"two"


async def main():
    async def announce(reply):
        show("hook", reply.status_code)

    async with httpx.AsyncClient(base_url=BASE, timeout=30) as client:
        replies = await asyncio.gather(*(client.get("/gate?name=httpx&count=10") for _ in range(10)))
        show({reply.text for reply in replies}, (await client.post("/size", content=pieces())).text)
        async with client.stream("GET", "/lines") as reply:
            show([line.rstrip() async for line in reply.aiter_lines()])
        async with client.stream("GET", "/big") as reply:
            show([len(piece) async for piece in reply.aiter_bytes(1_400_000)])
        task = asyncio.create_task(client.get("/hang?name=httpx"))
        while (await client.get("/is-hanging?name=httpx")).text != "true":
            pass
        task.cancel()
        show(await asyncio.gather(task, return_exceptions=True), (await client.get("/left?name=httpx")).text)
    for transport in httpx.AsyncHTTPTransport(), httpx.MockTransport(answer):
        async with httpx.AsyncClient(transport=transport, timeout=30) as client:
            show((await client.post(BASE + "/size", content=b"four")).text)
    hooks = {"response": [announce]}
    async with httpx.AsyncClient(limits=httpx.Limits(max_connections=1), event_hooks=hooks, timeout=30) as client:
        async with client.stream("GET", BASE + "/stall"):
            try:
                await client.get(BASE, timeout=0.02)
            except httpx.TimeoutException as error:
                show(family(error))
        await client.get(BASE)
    try:
        await client.get(BASE)
    except RuntimeError as error:
        show(error)


asyncio.run(main())

made_up = httpx.Response(404)
for use in lambda: made_up.request, lambda: made_up.url, made_up.raise_for_status, httpx.Response(200).raise_for_status:
    try:
        use()
    except RuntimeError as error:
        show(error)
made_up.request = httpx.Request("GET", BASE)
show(made_up.url)

# A reply to a URL that has no host leaves no cookie.
with httpx.Client(transport=httpx.MockTransport(lambda _: httpx.Response(200, headers={"Set-Cookie": "a=b"}))) as client:
    try:
        client.get("http:///path")
    except ValueError:
        pass
    show(len(client.cookies), client.get(BASE))
