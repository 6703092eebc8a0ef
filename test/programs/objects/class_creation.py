# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


class A: pass
class B(A): pass
class C(A): pass
class D(B, C): pass

class Meta(type):
    @classmethod
    def __prepare__(mcls, name, bases, **options):
        return {"prepared": options}

    def __new__(mcls, name, bases, namespace, **options):
        print([key for key in namespace if key != "__classdictcell__"])
        return super().__new__(mcls, name, bases, namespace)

    def __call__(cls, *args):
        return ("called", args)

class WithMeta(metaclass=Meta, flavour="mint"):
    "Its docstring."
    def method(self):
        self.stored = super()

class OtherMeta(type): pass

class Reordering(type):
    def mro(cls):
        return [cls, C, B, A, object]

class Reordered(B, metaclass=Reordering): pass

class Announced:
    def __set_name__(self, owner, name):
        print("set_name", owner.__name__, name)

class Parent:
    def __init_subclass__(cls, tag="none"):
        print("init_subclass", cls.__name__, tag)

class Child(Parent, tag="x"):
    first = Announced()

class StandIn:
    def __mro_entries__(self, bases):
        return (B,)

class Replaced(StandIn()): pass

C.late = 1
print([c.__name__ for c in D.__mro__], D.__base__, A.__subclasses__(), Reordered().late)
print(WithMeta.prepared, WithMeta(1), WithMeta.__doc__, WithMeta.__static_attributes__)
print(Replaced.__bases__, len(Replaced.__orig_bases__), list(vars(A)))
show("three arguments", lambda: type("T", (A,), {"x": 1}))
show("two arguments", lambda: type("T", ()))
show("name", lambda: type(1, (), {}))
show("bases", lambda: type("T", [], {}))
show("null", lambda: type("a\0", (), {}))
show("order", lambda: type("T", (A, B), {}))
show("duplicate", lambda: type("T", (A, A), {}))
show("final", lambda: type("T", (bool,), {}))
show("layout", lambda: type("T", (int, str), {}))
show("conflict", lambda: OtherMeta("T", (WithMeta,), {}))
show("entries", lambda: type("T", (StandIn(),), {}))
show("keywords", lambda: type("T", (), {}, x=1))
show("qualname", lambda: type("T", (), {"__qualname__": 1}))
show("no arguments", lambda: A(1))
show("object init", lambda: object().__init__(1))
show("unsafe new", lambda: object.__new__(dict))
show("immutable", lambda: setattr(int, "x", 1))
show("rename", lambda: setattr(A, "__name__", 1))
show("delete name", lambda: delattr(A, "__name__"))
show("missing", lambda: delattr(A, "nothing"))
show("unhashable", lambda: hash(type("T", (), {"__eq__": None})()))
show("two faults in slots", lambda: type("T", (A,), {"__slots__": ("y", "__dict__"), "y": 1}))
show("a singleton", lambda: type(None)(1))
