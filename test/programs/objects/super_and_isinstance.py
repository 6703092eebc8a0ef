# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


class A:
    def path(self):
        return ["A"]

    @classmethod
    def build(cls):
        return cls.__name__

    @property
    def size(self):
        return 1

class B(A):
    def path(self):
        return ["B", *super().path()]

    @classmethod
    def build(cls):
        return "B" + super().build()

class C(A):
    def path(self):
        return ["C", *super(C, self).path()]

class D(B, C):
    def __new__(cls):
        return super().__new__(cls)

    @property
    def size(self):
        return super().size + 1

class Proxy:
    __class__ = B

class Even(type):
    def __instancecheck__(cls, value):
        return value % 2 == 0

    def __subclasscheck__(cls, other):
        return other is int

class Evens(metaclass=Even): pass

for _ in range(2):
    print(D().path(), B().path(), D.build(), B().build(), D().size)
    C.path = lambda self: ["new C"]
print(super(B, D()), super(B), super(B, D).path is C.path, super(B, D()).__self_class__)
print(isinstance(D(), (int, (str, C))), isinstance(Proxy(), A), isinstance(2, Evens), isinstance(None, int | None))
print(issubclass(bool, int | str), issubclass(int, Evens), issubclass(A, (B, C)))
show("unrelated", lambda: super(B, 1))
show("not a type", lambda: super(1, 1))
show("missing", lambda: super(B, B()).nothing)
show("outside", lambda: super())
show("isinstance", lambda: isinstance(1, 1))
show("issubclass", lambda: issubclass(1, int))
show("issubclass 2", lambda: issubclass(int, 1))
show("alias", lambda: isinstance([], list[int]))
