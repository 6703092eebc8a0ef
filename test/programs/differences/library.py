# python: py2js
# bundle: no (it checks what `py2js run` does)
import array
import asyncio
import codecs
import decimal
import hashlib
import json
import locale
import os
import pickle
import re
import select
import signal
import sqlite3
import subprocess
import tempfile
import threading
import time
import warnings

from _case import case, raised


@case
def east_asian_codecs():
    return [raised("a".encode, name) for name in ("iso2022_jp", "hz", "big5hkscs", "johab", "euc_jis_2004")]


@case
def replaced_error_handler():
    original = codecs.lookup_error("ignore")
    codecs.register_error("ignore", lambda error: ("!", error.end))
    try:
        return b"\xff\xff\xff\xff".decode("utf-32", "ignore")
    finally:
        codecs.register_error("ignore", original)


@case
def locales():
    return raised(locale.setlocale, locale.LC_ALL, "de_DE.UTF-8"), f"{1234567:n}", f"{decimal.Decimal(1234567):n}"


@case
def default_called_again():
    calls = []

    def default(value):
        calls.append(value)
        raise TypeError

    with open(os.devnull, "w") as file:
        return raised(json.dump, [1j], file, default=default), len(calls)


@case
def digests():
    return raised(hashlib.blake2b, last_node=True), raised(hashlib.new, "sm3")


@case
def pickled_strings():
    return pickle.dumps(["ab", "".join("ab")], 4)[11:]


@case
def branch_filter():
    import lzma

    return raised(lzma.compress, b"", lzma.FORMAT_XZ, -1, None, [{"id": lzma.FILTER_X86}, {"id": lzma.FILTER_LZMA2}])


@case
def conditional_section():
    from pyexpat import ParserCreate

    return raised(ParserCreate().ExternalEntityParserCreate(None).Parse, "<![IGNORE[ ]]>")


@case
def mapped_file():
    import mmap

    with tempfile.TemporaryFile() as file:
        file.truncate(1)
        return memoryview(mmap.mmap(file.fileno(), 0)).readonly, hasattr(mmap.mmap, "madvise")


@case
def scanner_match():
    return re.Scanner([("(a)", None), ("(b)", lambda scanner, text: isinstance(scanner.match, re.Match))]).scan("b")


@case
def dropped_array_view():
    numbers = array.array("i", [1])
    memoryview(numbers)
    return raised(numbers.append, 2)


@case
def operating_system():
    absent = [name for name in ("fork", "execv", "mkfifo", "sendfile", "setuid", "openpty") if not hasattr(os, name)]
    return absent, hasattr(select, "poll")


@case
def overridden_clock():
    async def main():
        loop = asyncio.get_running_loop()
        loop.time = lambda: 1e9
        handle = loop.call_later(1, print)
        handle.cancel()
        del loop.time
        return handle.when() == 1e9 + 1

    return asyncio.run(main())


@case
def sqlite_missing_parts():
    db = sqlite3.connect(":memory:")
    print(raised(sqlite3.connect, "file:a?mode=memory&cache=shared", uri=True))
    print(raised(sqlite3.connect, b"\xff.db"), raised(db.execute, "create virtual table t using fts4(a)"))
    db.create_collation("mine", lambda a, b: 0)


@case
def sqlite_reads_ahead():
    db, seen = sqlite3.connect(":memory:"), []
    db.create_function("note", 1, seen.append)
    db.execute("select note(column1) from (values (1), (2), (3))")
    return seen


@case
def early_flush():
    with tempfile.TemporaryDirectory() as folder, open(os.path.join(folder, "a"), "w") as file:
        file.write("text")
        return os.stat(file.name).st_size


@case
def process_options():
    return [raised(subprocess.run, ["true"], **option) for option in ({"preexec_fn": print}, {"umask": 0})]


@case
def late_threads():
    log = []
    thread = threading.Thread(target=log.append, args=("thread",))
    thread.start()
    log.append("main")
    thread.join()
    return log


@case
def signal_frame():
    frames = []
    signal.signal(signal.SIGALRM, lambda number, frame: frames.append(frame))
    signal.setitimer(signal.ITIMER_REAL, 0.001)
    while not frames:
        time.sleep(0.005)
    return frames, hasattr(signal, "pthread_sigmask")


@case
def parsed_pattern():
    from re import _compiler, _parser

    return raised(_compiler.compile, _parser.parse("a"))


@case
def sqlite_endless_query():
    db = sqlite3.connect(":memory:")
    db.execute("create table t(a)")
    db.execute("with recursive n(i) as (select 1 union all select i + 1 from n) select i, (select count(*) from t) from n")
    db.execute("drop table t")


@case
def sqlite_default_adapter():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        sqlite3.connect(":memory:").execute("select ?", (sqlite3.Date(2024, 1, 1),))
    return caught[0].category.__name__, caught[0].filename == __file__


@case
def cancellation_order():
    log = []

    async def wait(number):
        try:
            await asyncio.Event().wait()
        finally:
            log.append(number)

    async def main():
        tasks = [asyncio.create_task(wait(number)) for number in range(8)]
        await asyncio.sleep(0)
        return tasks

    asyncio.run(main())
    return log
