import asyncio


async def shout(reader, writer):
    async for line in reader:
        writer.write(line.upper())
        await writer.drain()
    writer.write(b"bye")
    writer.close()


async def main():
    async with await asyncio.start_server(shout, "127.0.0.1", 0) as server:
        address = server.sockets[0].getsockname()
        reader, writer = await asyncio.open_connection(*address)
        print(server.is_serving(), writer.get_extra_info("peername") == address)
        writer.writelines([b"one\nt", b"wo;three\n"])
        print(await reader.readline(), await reader.readuntil(b";"), await reader.readexactly(6))
        try:
            await asyncio.wait_for(reader.read(1), 0.01)
        except TimeoutError:
            print("nothing more")
        writer.write_eof()
        try:
            await reader.readexactly(10)
        except asyncio.IncompleteReadError as error:
            print(error, error.partial, reader.at_eof())
        writer.close()
        await writer.wait_closed()

        # More than any buffer holds, so both sides must pause and resume.
        reader, writer = await asyncio.open_connection(*address, limit=1000)
        writer.write((b"x" * 9999 + b"\n") * 300)
        writer.write_eof()
        try:
            await reader.readuntil(b"\n")
        except asyncio.LimitOverrunError:
            print("too long")
        print(await reader.read() == (b"X" * 9999 + b"\n") * 300 + b"bye")
        writer.close()

        try:
            await asyncio.start_server(shout, *address)
        except OSError as error:
            print(str(error).replace(str(address[1]), "PORT"))
        serving = asyncio.create_task(server.serve_forever())
        await asyncio.sleep(0)
        serving.cancel()
        await asyncio.wait([serving])
        print(server.is_serving(), server.sockets)
    try:
        await asyncio.open_connection(*address)
    except ConnectionRefusedError as error:
        print(str(error).replace(str(address[1]), "PORT"))


def in_a_function():
    asyncio.run(main())


in_a_function()
asyncio.run(main())
