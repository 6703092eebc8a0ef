# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


class Base:
    count = 0
    def greet(self):
        return "base"

class Derived(Base): pass

class Other:
    def greet(self):
        return "other"

def observe(item):
    """Runs often enough for every cache to fill."""
    return {(item.greet(), getattr(item, "count", None)) for _ in range(50)}

item = Derived()
print(observe(item))
Base.greet = lambda self: "patched"
print(observe(item))
Derived.greet = staticmethod(lambda: "static")
print(observe(item))
Derived.greet = classmethod(lambda cls: cls.__name__)
print(observe(item))
item.greet = lambda: "own"
print(observe(item), observe(Derived()))
del item.greet, Derived.greet
seen = []
for _ in range(40):
    Base.count += 1
    seen.append(item.count + Derived.count)
print(seen[:3], seen[-3:])
item.count = -1
print(observe(item), Base.count)
Base.__getattr__ = lambda self, name: name.upper()
print(item.missing)
Base.__setattr__ = lambda self, name, value: print("hook", name)
for _ in range(2):
    item.count = 5
del Base.__setattr__
item.__class__ = Other
print(observe(item))
Derived.__bases__ = (Other,)
print(observe(Derived()), Base.__subclasses__())
shared = {"count": 7}
item.__dict__ = shared
shared["greet"] = lambda: "from the dict"
item.extra = 1
print(observe(item), list(shared))
fresh = Other()
view = vars(fresh)
fresh.a = 1
view["b"] = 2
view[3] = 4
del fresh.a
print(view, fresh.b, view is fresh.__dict__)
show("to builtin", lambda: setattr(item, "__class__", int))
show("to value", lambda: setattr(item, "__class__", 1))
show("to slotted", lambda: setattr(item, "__class__", type("S", (), {"__slots__": "a"})))
show("cycle", lambda: setattr(Other, "__bases__", (Derived,)))
show("empty", lambda: setattr(Derived, "__bases__", ()))
show("dict", lambda: setattr(item, "__dict__", 1))
