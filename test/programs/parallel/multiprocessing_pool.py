import itertools
import multiprocessing
from multiprocessing.pool import ThreadPool


def invert(n):
    return 1 / n


def name():
    return multiprocessing.current_process().name.split("-")[0]


def double_all(inbox, outbox, lock, started):
    started.set()
    for item in iter(inbox.get, None):
        with lock:
            outbox.put(item * 2)
        inbox.task_done()
    raise SystemExit(3)


if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    with multiprocessing.Pool(2) as pool:
        print(pool.map(invert, [1, 2, 4]), pool.map(invert, []), pool.starmap(pow, [(2, 3), (3, 2)]))
        print(sum(pool.imap(abs, range(-300, 0))), sorted(pool.imap_unordered(invert, [1, 2, 4], chunksize=2)))
        print(name(), pool.apply(name), pool.apply(int, ("11",), {"base": 2}))
        try:
            pool.map(invert, [1, 0, 2])
        except ZeroDivisionError as error:
            print(type(error.__cause__).__name__, "line 7, in invert" in str(error.__cause__))
        results = pool.imap(invert, [1, 0, 2])
        for _ in range(3):
            try:
                print(next(results))
            except ZeroDivisionError:
                print("failed")
        plain = [0, 2.0, -0.0, 0.5, 2**70, 1e300, True, None, "\ud800é", (1.0, ("a", ()))] * 2
        for items in (plain, tuple(plain), [*plain, [1]]):
            first, second = pool.apply(tuple, ([items, items],))
            print(ascii(first) == ascii(items), first is second)

        heard = []
        good = pool.apply_async(invert, (8,), callback=heard.append)
        bad = pool.apply_async(invert, (0,), error_callback=lambda error: heard.append(type(error).__name__))
        pool.close()
        pool.join()
        print(sorted(map(str, heard)), good.successful(), bad.ready(), bad.successful())
        try:
            pool.map(invert, [1])
        except ValueError as error:
            print(error)

    with ThreadPool(2) as pool:
        print(pool.map(lambda n: -n, range(4)), list(itertools.islice(pool.imap(str, range(9)), 2)))

    inbox, outbox, started = multiprocessing.JoinableQueue(2), multiprocessing.Queue(), multiprocessing.Event()
    lock = multiprocessing.Lock()
    child = multiprocessing.Process(target=double_all, args=(inbox, outbox, lock, started))
    child.start()
    print(started.wait(), child.is_alive(), child.exitcode)
    for item in (1, "a", [2.0], (None,)):
        inbox.put(item)
    inbox.join()
    inbox.put(None)
    print([outbox.get() for _ in range(4)])
    child.join()
    print(child.is_alive(), child.exitcode)
