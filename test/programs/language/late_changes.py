"""Classes and builtins that change after they have been used."""
import builtins


class Point:
    def __init__(self):
        self.x, self.y = 1, 2


class Marked(Point):
    pass


def read(point):
    return point.x, point.y, list(object.__getattribute__(point, "__dict__").items())


first, second = Point(), Marked()
print(read(first), read(second))
Point.x = property(lambda self: "property")
print(read(first), read(second))
del Point.x
print(read(first), read(second))
Point.__getattribute__ = lambda self, name: name.upper()
print(read(first), read(second))

standard = builtins.__build_class__


def logged(body, name, *bases, **options):
    print("building", name, bases)
    return standard(body, name, *bases, **options)


builtins.__build_class__ = logged


class Logged(int):
    def kind(self):
        return __class__.__name__


builtins.__build_class__ = standard
print(Logged().kind(), logged.__closure__)
