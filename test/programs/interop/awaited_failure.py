# python: py2js
import asyncio
import atexit
import sys

import js


async def main():
    await js.Promise.resolve()
    sys.exit(3)


atexit.register(print, "at exit")
try:
    asyncio.run(main())
finally:
    print("unwound")
