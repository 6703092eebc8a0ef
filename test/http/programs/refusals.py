# python: py2js
import asyncio
import os

import aiohttp
import httpx
import requests
from _shared import BASE, CLOSED, show


def refused(action):
    try:
        action()
    except (NotImplementedError, LookupError) as error:
        show(error)


async def compress():
    await aiohttp.ClientSession().post(BASE, data=b"x", compress="deflate")


show(httpx.TimeoutError is httpx.TimeoutException)
show("content-length" in requests.delete(BASE).json()[2])
refused(lambda: requests.get(BASE, proxies={"http": CLOSED}))
refused(lambda: requests.get(BASE, headers={"Expect": "100-continue"}))
refused(lambda: requests.get(BASE + "/gzip", stream=True).raw.read())
refused(lambda: type("Pinned", (requests.adapters.HTTPAdapter,), {"init_poolmanager": None}))
refused(lambda: httpx.Client(http2=True))
refused(lambda: httpx.Client(verify=object()))
refused(lambda: asyncio.run(compress()))
os.environ.update(http_proxy=CLOSED, no_proxy=",")
refused(lambda: requests.get(BASE))
show(httpx.get(BASE, trust_env=False))
