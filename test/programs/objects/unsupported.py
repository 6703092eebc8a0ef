# python: py2js
import types


def refused(action):
    try:
        action()
    except (NotImplementedError, AttributeError) as error:
        print(type(error).__name__, error)


class Point:
    def __init__(self):
        self.x = 1


class Slotted:
    __slots__ = ("x",)


def one():
    return 1


# A class remembers the instances behind its first few stores, and can still move those.
[Point() for _ in range(10)]
Slotted().x = 1
refused(lambda: setattr(Point, "x", property(one)))
refused(lambda: setattr(Point, "__getattribute__", one))
refused(lambda: setattr(Slotted, "x", 0))
refused(lambda: setattr(one, "__code__", refused.__code__))
refused(types.FunctionType(one.__code__, {}))
refused(lambda: one.__code__.co_code)


class Listing(type):
    def __new__(mcls, name, bases, namespace):
        print("__classdictcell__" in namespace)


class Listed(metaclass=Listing):
    def method(self): ...
