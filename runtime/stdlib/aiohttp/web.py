"""aiohttp's server, which py2js does not provide."""

raise NotImplementedError("py2js does not support aiohttp.web: asyncio.start_server can serve")
