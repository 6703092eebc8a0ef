"""What `requests`, `httpx`, `aiohttp` and `http.client` share.

Each step is written once, as a coroutine that takes an event loop. Given None instead, it blocks and never suspends.
"""
