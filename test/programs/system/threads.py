import queue
import threading
import time
from concurrent.futures import ThreadPoolExecutor, as_completed

lock = threading.Lock()
count = 0


def increment():
    global count
    for _ in range(30):
        with lock:
            seen = count
            time.sleep(0)
            count = seen + 1


def run_all(threads):
    for thread in threads:
        thread.join()


def started(target, amount=1, **options):
    threads = [threading.Thread(target=target, **options) for _ in range(amount)]
    for thread in threads:
        thread.start()
    return threads


run_all(started(increment, 3))
print(count)

jobs = queue.Queue()
results = []


def square():
    while (job := jobs.get()) is not None:
        results.append(job * job)
        jobs.task_done()


workers = started(square, 2)
for job in (1, 2, 3, None, None):
    jobs.put(job)
run_all(workers)
print(sorted(results))

jobs = queue.Queue()
started(square, 2, daemon=True)
jobs.put(4)
jobs.join()
print(results[-1])

ready = threading.Event()
(waiter,) = started(lambda: print("woken", ready.wait(), threading.current_thread().name), name="waiter")
print(waiter.is_alive(), waiter.ident is not None)
ready.set()
waiter.join()
print(waiter.is_alive(), threading.Event().wait(0.01))

(polled,) = started(lambda: results.append("polled"))
while polled.is_alive():
    pass
print(results[-1])

local = threading.local()
local.value = "main"
run_all(started(lambda: print(getattr(local, "value", "unset"))))

with ThreadPoolExecutor(2, initializer=lambda: setattr(local, "value", 10)) as pool:
    print(pool.submit(pow, 2, 5).result(), list(pool.map(lambda n: n + local.value, range(5))))
    futures = [pool.submit(int, text) for text in "12x"]
    print(sorted(repr(future.exception() or future.result()) for future in as_completed(futures)))


class Consumer(threading.Thread):
    def run(self):
        self.taken = list(iter(belt.get, None))


# The main thread sleeps before it gives these what they wait for.
belt, go = queue.Queue(), threading.Event()
consumer, waiter = Consumer(), threading.Thread(target=lambda: print("went", go.wait()))
consumer.start()
waiter.start()
for item in 1, 2, None:
    time.sleep(0.001)
    belt.put(item)
go.set()
consumer.join()
waiter.join()
print(consumer.taken)

started(lambda: (time.sleep(0.05), print("runs at exit")))
