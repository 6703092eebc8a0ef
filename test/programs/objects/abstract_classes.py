# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


import abc
import builtins
import copy

class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...

    @property
    @abc.abstractmethod
    def name(self): ...

    @classmethod
    def __subclasshook__(cls, other):
        return True if cls is Shape and "area" in vars(other) else NotImplemented

class Half(Shape):
    name = "half"

class Duck:
    def area(self): ...

class Stranger: pass

class Point:
    __slots__ = ("x", "__dict__")

show("two missing", Shape)
show("one missing", Half)
Half.area = lambda self: 1
print(abc.update_abstractmethods(Half)().area(), isinstance(Duck(), Shape), isinstance(Stranger(), Half))
Half.register(Stranger)
print(isinstance(Stranger(), Half), issubclass(Stranger, Shape), type(Shape), sorted(Shape.__abstractmethods__))
show("not a class", lambda: Shape.register(1))
show("cycle", lambda: Half.register(Shape))
point = Point()
point.x, point.y = [1], 2
print(point.__getstate__(), point.__reduce_ex__(2)[1:], copy.deepcopy(point).x)
builtins.added = 5
real_abs, builtins.abs = builtins.abs, lambda x: "patched"
print(added, abs(-1))
builtins.abs = real_abs
print(abs(-1))
