from _tour import show


@show
def use_argparse():
    import argparse

    p = argparse.ArgumentParser(prog="p")
    p.add_argument("-n", type=int)
    return p.parse_args(["-n", "2"]), p.format_usage()


@show
def use_asyncio():
    import asyncio

    return asyncio.run(asyncio.sleep(0, "slept"))


@show
def use_atexit():
    import atexit

    return atexit.register(print, "at exit") is print


@show
def use_builtins():
    import builtins

    return builtins.len is len


@show
def use_cmd():
    import cmd
    import io

    shell = cmd.Cmd(stdout=io.StringIO())
    shell.onecmd("what")
    return shell.stdout.getvalue()


@show
def use_concurrent():
    import concurrent.futures

    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        return list(pool.map(abs, [-1, -2]))


@show
def use_contextlib():
    import contextlib

    with contextlib.suppress(KeyError):
        {}[1]
    return "suppressed"


@show
def use_contextvars():
    import contextvars

    v = contextvars.ContextVar("v", default=0)
    contextvars.copy_context().run(v.set, 1)
    return v.get()


@show
def use_gc():
    import gc

    return gc.isenabled()


@show
def use_getopt():
    import getopt

    return getopt.getopt(["-a1", "x"], "a:")


@show
def use_getpass():
    import getpass
    import os

    os.environ["LOGNAME"] = "me"
    return getpass.getuser()


@show
def use_logging():
    import logging
    import sys

    logging.basicConfig(stream=sys.stdout)
    logging.getLogger("app").warning("%d left", 2)


@show
def use_optparse():
    import optparse

    p = optparse.OptionParser()
    p.add_option("-n", type="int")
    return p.parse_args(["-n3"])[0].n


@show
def use_platform():
    import platform

    return platform.python_version_tuple()[0]


@show
def use_signal():
    import signal

    return signal.Signals(2).name


@show
def use_sys():
    import sys

    return sys.maxsize, sys.byteorder


@show
def use_threading():
    import threading

    log = []
    t = threading.Thread(target=log.append, args=[1])
    t.start()
    t.join()
    return log


@show
def use_traceback():
    import traceback

    return traceback.format_exception_only(KeyError("k"))


@show
def use_warnings():
    import warnings

    seen = []
    for _ in range(2):
        with warnings.catch_warnings(record=True, action="once") as caught:
            warnings.warn("careful")
            warnings.warn("careful")
        seen.append([str(warning.message) for warning in caught])
    return seen


@show
def use_faulthandler():
    import faulthandler
    import os

    reader, writer = os.pipe()
    faulthandler.enable(writer)
    faulthandler.dump_traceback(writer, all_threads=False)
    return faulthandler.disable(), faulthandler.is_enabled(), os.read(reader, 100).splitlines()[0]


@show
def use_site():
    import site

    return site.makepath("/a/../b")


@show
def use_grp():
    import grp

    return grp.getgrnam(grp.getgrgid(0).gr_name).gr_gid


@show
def use_selectors():
    import os
    import selectors

    reader, writer = os.pipe()
    with selectors.DefaultSelector() as selector:
        selector.register(reader, selectors.EVENT_READ, "ready")
        os.write(writer, b"x")
        return [key.data for key, _ in selector.select(0)]


@show
def use_marshal():
    import marshal

    return marshal.loads(marshal.dumps([1, 2.5, {"a": (b"", None)}]))


@show
def use_pdb():
    import pdb

    pdb.set_trace = lambda **options: options
    return breakpoint(header="here")


@show
def use_this():
    import contextlib
    import io

    with contextlib.redirect_stdout(io.StringIO()) as zen:
        import this
    return zen.getvalue().splitlines()[0]


@show
def use_unix_streams():
    import asyncio
    import tempfile

    async def greet(reader, writer):
        writer.write(b"hello")
        writer.close()

    async def main(path):
        async with await asyncio.start_unix_server(greet, path):
            reader, writer = await asyncio.open_unix_connection(path)
            greeting = await reader.read()
            writer.close()
            return greeting

    with tempfile.TemporaryDirectory() as folder:
        return asyncio.run(main(folder + "/socket"))
