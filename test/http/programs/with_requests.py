import asyncio
import io
import os

import requests
from _shared import BASE, CHARSETS, CLOSED, FAULTS, OTHER, family, show

ECHO = BASE + "/echo"
reply = requests.get(ECHO + "/å b?x=1", params={"q": "a b&c", "n": [1, 2], "none": None}, headers={"X-One": "1"})
show(reply, reply.ok, reply.reason, reply.url, reply.encoding, reply.headers["content-TYPE"], reply.json())
show(requests.post(ECHO, json={"å": [1, None]}).json())
show(requests.put(ECHO, data={"a": ["1", "å"], "b": 2}, auth=("user", "pass")).json())
show(requests.patch(ECHO, b"raw").json(), requests.delete(ECHO, data="why").json(), requests.get(ECHO, data="body").json())
show(requests.post(ECHO, data={"k": "v"}, files={"f": ("a.txt", io.BytesIO(b"text"), "text/plain"), "g": b"x"}).json())
show(requests.post(BASE + "/size", data=bytes(500_000)).text, len(requests.get(BASE + "/big").content))
show(requests.head(ECHO).content, requests.get(BASE + "/gzip").text, requests.get(BASE + "/slow", timeout=30).text)
reply = requests.get(BASE + "/headers")
show(reply.headers["x-twice"], list(reply.headers)[:2], reply.links["next"], requests.codes.not_found)
for params in CHARSETS:
    reply = requests.get(BASE + "/text", params=params)
    show(reply.encoding, reply.text)

for code in 204, 401, 404, 407, 503:
    reply = requests.get(BASE + "/status", params={"code": code})
    try:
        show(reply.raise_for_status(), bool(reply))
    except requests.HTTPError as error:
        show(error, error.response is reply, reply.text)

for code in 301, 302, 303, 307, 308:
    reply = requests.post(BASE + "/redirect", params={"code": code, "to": "/echo"}, data="kept")
    show(reply.history, reply.url, reply.json())
show(requests.get(BASE + "/redirect", params={"code": 302, "to": OTHER + "/echo"}, auth=("user", "secret")).json())
reply = requests.get(BASE + "/loop", allow_redirects=False)
show(reply, reply.is_redirect, reply.headers["Location"])

with requests.Session() as session:
    session.headers.update({"X-Session": "yes", "Accept": None})
    session.params = {"key": "k"}
    show(session.get(BASE + "/cookies", params={"set": ["a=1", "b=2; Path=/only", "c=3; Secure"]}).json())
    show(session.get(BASE + "/only/x").json(), sorted(session.cookies.items()), session.cookies["a"])
    show(session.get(BASE + "/cookies", params={"set": "a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT"}).json())
    session.get(ECHO, hooks={"response": lambda reply, **options: show("hook", reply)})
show(requests.get(ECHO, cookies={"own": "1"}).json())

with requests.get(BASE + "/lines", stream=True) as reply:
    show(list(reply.iter_lines(decode_unicode=True)))
with requests.get(BASE + "/big", stream=True) as reply:
    show([len(piece) for piece in reply.iter_content(1_400_000)])
with requests.get(BASE + "/stall", stream=True) as reply:
    show(next(reply.iter_lines()))

attempts = [(url, {}) for url in [*FAULTS, "no-scheme", "http://", CLOSED.replace("http", "ftp")]]
attempts += [(BASE + "/hang", {"timeout": (30, 0.05)}), (ECHO, {"headers": {"A": "b\r\nC: d"}}), (ECHO, {"headers": {"A": 1}})]
for url, options in attempts:
    try:
        requests.get(url, **options)
    except requests.RequestException as error:
        show(family(error))
try:
    requests.get(BASE + "/gzip").json()
except ValueError as error:
    show(family(error)[0], error, error.pos)


async def answer(reader, writer):
    await reader.readuntil(b"\r\n\r\n")
    writer.write(b"HTTP/1.0 200 OK\r\n\r\nfrom this loop")
    writer.close()


async def in_threads():
    calls = [asyncio.to_thread(requests.get, BASE + "/gate?name=requests&count=3") for _ in range(3)]
    show([reply.text for reply in await asyncio.gather(*calls)])
    async with await asyncio.start_server(answer, "127.0.0.1", 0) as server:
        port = server.sockets[0].getsockname()[1]
        show((await asyncio.to_thread(requests.get, f"http://127.0.0.1:{port}")).text)


asyncio.run(in_threads())


class Patient(requests.adapters.HTTPAdapter):
    def send(self, request, **options):
        show("sending", request.path_url, options["timeout"])
        return super().send(request, **{**options, "timeout": 30})


with requests.Session() as session:
    retry = requests.adapters.Retry(total=2, status_forcelist=[503], backoff_factor=0.001)
    session.mount("http://", Patient(max_retries=retry))
    name = f"name={os.getpid()}"
    session.mount(BASE + "/flaky", requests.adapters.HTTPAdapter(max_retries=retry))
    show(retry, session.get(f"{BASE}/flaky?failures=2&{name}").text, session.post(f"{BASE}/flaky?failures=2&{name}p").text)
    show(*(session.get(BASE + "/redirect?code=302&to=/echo", allow_redirects=follows).next for follows in (True, False)))
    for url in BASE + "/status?code=503", BASE + "/drop", FAULTS[0]:
        try:
            session.get(url)
        except requests.RequestException as error:
            show(type(error).__name__, str(error).partition("): ")[2] if "503" in url else "")


def made_up():
    response = requests.Response()
    response.status_code, response.raw = 200, io.BytesIO(b"one\ntwo")
    return response


show(made_up().content, repr(made_up().text), list(made_up().iter_content(4)), list(made_up().iter_lines()))
show(list(made_up().iter_content(None)), requests.Response().content)
