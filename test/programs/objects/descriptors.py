# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


class Logged:
    def __set_name__(self, owner, name):
        self.name = name

    def __get__(self, instance, owner=None):
        return "class" if instance is None else instance.__dict__.get(self.name, "unset")

    def __set__(self, instance, value):
        instance.__dict__[self.name] = value * 2

class Shape:
    width = Logged()

    @property
    def area(self):
        "The area."
        return self._area

    @area.setter
    def area(self, value):
        self._area = value

    constant = property(lambda self: 1)

    @classmethod
    def make(cls, *args):
        return cls.__name__, args

    @staticmethod
    def helper(x=0):
        return x

class Slotted:
    __slots__ = ("x", "__hidden")

class Fallback(Shape):
    def __getattr__(self, name):
        return f"fallback for {name}"

class Watched:
    def __getattribute__(self, name):
        return name, object.__getattribute__(self, name)

shape, slotted, watched = Shape(), Slotted(), Watched()
for turn in range(3):
    shape.width = shape.area = slotted.x = watched.x = turn
    print(shape.width, shape.area, slotted.x, watched.x, Fallback().area, shape.make(turn), shape.helper(x=turn))
print(Shape.width, vars(shape), Shape.area.__doc__, Shape.area.__name__, Slotted.x, Slotted._Slotted__hidden)
print(vars(Shape)["helper"](3), vars(Shape)["make"].__func__.__name__, Shape.make == shape.make)
print(str.upper, int.__add__, vars(dict)["fromkeys"], vars(Shape)["__dict__"], type((1).__add__), type("".join))
del slotted.x
show("unset slot", lambda: slotted.x)
show("no dict", lambda: setattr(slotted, "y", 1))
show("no setter", lambda: setattr(shape, "constant", 1))
show("no deleter", lambda: delattr(shape, "area"))
show("no __delete__", lambda: delattr(shape, "width"))
show("wrong receiver", lambda: Slotted.x.__get__(shape))
show("wrong self", lambda: str.upper(1))
show("no self", lambda: str.upper())
show("slot wrapper", lambda: int.__add__("a", 1))
show("get nothing", lambda: Shape.area.__get__(None, None))
show("read-only", lambda: setattr(Shape.area, "fget", None))
show("conflict", lambda: type("T", (), {"__slots__": ["a"], "a": 1}))
show("identifier", lambda: type("T", (), {"__slots__": ["a b"]}))
show("twice", lambda: type("T", (Shape,), {"__slots__": ["__dict__"]}))
show("tuple", lambda: type("T", (tuple,), {"__slots__": ["a"]}))
show("name type", lambda: getattr(shape, 1))


def remade(cls):
    new = type(cls.__name__, cls.__bases__, {"describe": cls.describe})
    getattr(cls.describe, "__clo" + "sure__")[0].cell_contents = new
    return new


@remade
class Remade(int):
    def describe(self):
        return super().__repr__(), __class__ is Remade


print(Remade(1).describe())
