# bundle: no (a bundle has no sys._getframe)
import inspect
import sys
import traceback


def deepest(n):
    try:
        return deepest(n + 1)
    except RecursionError:
        return n


def factorial(n):
    return 1 if n < 2 else n * factorial(n - 1)


print(deepest(1))
try:
    factorial(1500)
except RecursionError as error:
    print(error, len(traceback.extract_tb(error.__traceback__)))
sys.setrecursionlimit(2000)
print(factorial(1500) % 1009)
sys.setrecursionlimit(60)
print(deepest(1))
sys.setrecursionlimit(1000)


def variables(depth):
    return dict(sys._getframe(depth + 1).f_locals)


def descend(n, *rest):
    half = n / 2
    if n:
        return descend(n - 1, n)
    return [variables(depth) for depth in range(1)], variables(1), variables(2)


print(descend(2)[1:])


def divide(top, bottom):
    note = "before"
    return top / bottom


def guarded(value):
    try:
        divide(value, 0)
    except ZeroDivisionError:
        frames = [frame for frame, _ in traceback.walk_tb(sys.exc_info()[2])]
        print(frames[0].f_locals["value"], dict(frames[1].f_locals))
    print(inspect.getargvalues(inspect.currentframe()).locals["value"])


guarded(3)
