# python: py2js
from concurrent import interpreters
from concurrent.futures import InterpreterPoolExecutor
from fractions import Fraction

FACTOR = 3


def scale(n):
    return n * FACTOR


def fail():
    return {}["key"]


def echo(requests, replies):
    while (item := requests.get()) is not None:
        replies.put(scale(item))
    replies.put("left behind")


def own_id():
    return interpreters.get_current().id


if __name__ == "__main__":
    worker = interpreters.create()
    print(worker, interpreters.list_all(), worker.is_running(), interpreters.get_current() is interpreters.get_main())
    print(worker.call(scale, Fraction(1, 6)), worker.call(own_id) == worker.id, worker.call(int, "17", base=8))
    try:
        worker.call(fail)
    except interpreters.ExecutionFailed as failure:
        print(failure.excinfo.formatted, "line 14, in fail" in str(failure))
    try:
        worker.call(scale, (n for n in "ab"))
    except interpreters.NotShareableError:
        print("not shareable")

    requests, replies = interpreters.create_queue(1), interpreters.create_queue()
    thread = worker.call_in_thread(echo, requests, replies)
    for item in (1, "ab", [0.0]):
        requests.put(item)
        print(replies.get())
    try:
        worker.close()
    except interpreters.InterpreterError as error:
        print(error, thread.is_alive())
    try:
        replies.get(timeout=0.01)
    except interpreters.QueueEmpty as error:
        print(error)
    requests.put(None)
    thread.join()
    worker.close()
    print(replies.get(), thread.is_alive())
    try:
        worker.call(scale, 1)
    except interpreters.InterpreterNotFoundError as error:
        print(error)
    requests.put(1)
    try:
        requests.put_nowait(2)
    except interpreters.QueueFull as error:
        print(error, requests.full(), requests.qsize())

    with InterpreterPoolExecutor(1) as pool:
        print(list(pool.map(scale, range(4))))
        error = pool.submit(fail).exception()
        print(repr(error), type(error.__cause__).__name__)
