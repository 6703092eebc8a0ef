import asyncio
from asyncio.subprocess import DEVNULL, PIPE, STDOUT


async def main():
    child = await asyncio.create_subprocess_exec("cat", stdin=PIPE, stdout=PIPE)
    child.stdin.write(b"one\n")
    await child.stdin.drain()
    print(await child.stdout.readline(), child.returncode)
    output, errors = await child.communicate(b"x" * 1_000_000)
    print(len(output), errors, child.returncode)

    for errors in PIPE, STDOUT, DEVNULL:
        child = await asyncio.create_subprocess_shell("echo $A; echo b >&2; exit 3", stdout=PIPE, stderr=errors, env={"A": "a"})
        print(await child.communicate(), await child.wait())

    child = await asyncio.create_subprocess_exec("sleep", "60")
    try:
        await asyncio.wait_for(child.wait(), 0.01)
    except TimeoutError:
        child.terminate()
    print(await child.wait())

    for options in {}, {"text": True}:
        try:
            await asyncio.create_subprocess_exec("no-such-program", **options)
        except (OSError, ValueError) as error:
            print(error)


def in_a_function():
    asyncio.run(main())


in_a_function()
asyncio.run(main())
