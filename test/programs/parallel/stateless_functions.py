# python: py2js
# bundle: no (only `py2js run` can send a function as code)
import threading
from concurrent import interpreters


def total(count, *, step):
    import math

    squares = [n * n for n in range(0, count, step)]
    return math.isqrt(sum(squares)), sorted(squares, key=lambda n: -n)[0]


def show():
    print("bound:", size)


def adder(n):
    return lambda m: m + n


print("the script runs once, with no guard")
worker = interpreters.create()
print(worker.call(total, 10, step=3), worker.call(lambda text: text.upper(), "a"))
worker.prepare_main(size=4)
worker.exec(show)
try:
    worker.call(adder(1), 2)
except interpreters.NotShareableError:
    print("a closure is not shareable")

queue = interpreters.create_queue()


def wait_for_worker():
    try:
        worker.call(lambda queue: queue.get(), queue)
    except RuntimeError as error:
        print(str(error).partition(":")[0])


thread = threading.Thread(target=wait_for_worker)
thread.start()
thread.join()
