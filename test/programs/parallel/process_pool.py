import asyncio
import multiprocessing
import os
import time
from concurrent.futures import ProcessPoolExecutor, as_completed, wait
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass

base = 0


@dataclass
class Point:
    x: int
    y: float


class Refusal(Exception):
    pass


def set_base(value):
    global base
    base = value


def shift(point, by=1):
    return Point(point.x + by + base, point.y), __name__


def refuse(word):
    raise Refusal(word, 2)


def closure():
    return lambda: 0


async def from_asyncio(pool):
    loop = asyncio.get_running_loop()
    print(await asyncio.gather(*(loop.run_in_executor(pool, pow, 2, n) for n in (10, 70))))
    print(sorted([await one for one in asyncio.as_completed([loop.run_in_executor(pool, abs, n) for n in (-1, -2)])]))


if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    with ProcessPoolExecutor(1, initializer=set_base, initargs=(100,)) as pool:
        print(pool.submit(shift, Point(1, 2.0), by=5).result(), base)
        print(list(pool.map(divmod, range(7), [3] * 9, chunksize=3)))
        print(sorted(future.result() for future in as_completed([pool.submit(abs, -n) for n in range(5)])))
        print(pool.submit(os.getpid).result() != os.getpid(), pool.submit(os.getppid).result() == os.getpid())

        error = pool.submit(refuse, "no").exception()
        remote = str(error.__cause__)
        print(repr(error), type(error) is Refusal, "line 32, in refuse" in remote, remote.splitlines()[-2])
        print("unpicklable result:", pool.submit(closure).exception() is not None)
        print("unpicklable call:", pool.submit(closure()).exception() is not None)
        asyncio.run(from_asyncio(pool))

        polled = pool.submit(abs, -3)
        while not polled.done():
            pass
        print(polled.cancel(), polled.result())
    try:
        pool.submit(abs, 1)
    except RuntimeError as error:
        print(error)

    with ProcessPoolExecutor(1) as pool:
        queued = [pool.submit(time.sleep, 600) for _ in range(5)]
        print(queued[-1].cancel(), queued[-1].cancelled())
        try:
            queued[0].result(timeout=0.01)
        except TimeoutError:
            print("timed out")
        if hasattr(pool, "terminate_workers"):
            pool.terminate_workers()
        else:
            for process in pool._processes.values():
                process.terminate()
        print(wait(queued[:1]).not_done)

    with ProcessPoolExecutor(1) as pool:
        for future in [pool.submit(os._exit, 0), None]:
            try:
                (future or pool.submit(abs, 1)).result()
            except BrokenProcessPool as error:
                print(error)
