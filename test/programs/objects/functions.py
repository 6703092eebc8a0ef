# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


import types

def outer(n):
    def inner(a, b=2, /, *rest, key="k", **more):
        "Adds."
        return a + b + n
    return inner

class Holder:
    def method(self):
        return self

    def __repr__(self):
        return "holder"

f = outer(10)
code = f.__code__
print(f.__name__, f.__qualname__, f.__module__, f.__doc__, f.__defaults__, f.__kwdefaults__, f.__globals__ is globals())
print(code.co_argcount, code.co_posonlyargcount, code.co_kwonlyargcount, code.co_varnames, code.co_freevars, code.co_flags)
f.__defaults__ = (5, 6)
f.__closure__[0].cell_contents = 100
f.tag = 1
print(f(), vars(f), types.FunctionType(code, globals(), "copy", (1, 1), f.__closure__, {"key": 0})())
holder = Holder()
bound = holder.method
print(bound, bound == holder.method, bound.__func__ is Holder.method, types.MethodType(len, "abc")())
print(len, len.__name__, [].append.__qualname__, callable(holder), types.CellType() < types.CellType(1))
module = types.ModuleType("made", "Its text.")
module.__getattr__ = lambda name: name * 2
print(module, module.__doc__, module.ab, types.SimpleNamespace({"a": 1}, b=[2]))
print(types.new_class("Made", (Holder,), exec_body=lambda ns: ns.update(x=1)), types.resolve_bases((list[int],)))
view = types.MappingProxyType({"a": 1})
print(view, repr(view), view | {"b": 2}, view.get("c"))
show("name", lambda: setattr(f, "__name__", 1))
show("defaults", lambda: setattr(f, "__defaults__", []))
show("globals", lambda: setattr(f, "__globals__", {}))
show("dict", lambda: delattr(f, "__dict__"))
show("on a method", lambda: setattr(bound, "x", 1))
show("not callable", lambda: types.MethodType(1, 1))
show("empty cell", lambda: types.CellType().cell_contents)
show("module", lambda: types.ModuleType("m").x)
show("proxy", lambda: types.MappingProxyType([]))
show("vars", lambda: vars(1))


def first(a, b=1):
    "The first."
    return "first", a, b


def second(x, y=2, *, z=3):
    return "second", x, y, z


first.__kwdefaults__ = {"z": 4}
first.__code__, second.__code__ = second.__code__, first.__code__
print(first(0), first(x=0, z=5), second(0), second(b=7, a=6), first.__name__, first.__doc__)
first.__code__ = second.__code__
print(first(0))
