import gc
import sys
import warnings
import weakref


class Resource:
    def __init__(self, name, *parts):
        self.name, self.parts = name, list(parts)

    def greet(self):
        print("hello from", self.name)

    def __del__(self):
        print("finalized", self.name)


first = Resource("first")
first.greet()
alias = first
del first
print("an alias keeps it")
alias = None
print("now it is gone")


def local():
    inner = Resource("local")
    inner.greet()


local()
owner = Resource("owner", Resource("part"))
owner = Resource("next owner")
table = {"key": owner}
del owner
del table["key"]
listed = [Resource(name) for name in "x"]
for item in listed:
    item.greet()
del item, listed

a, b = Resource("a"), Resource("b")
a.parts.append({"other": b})
b.parts.append(a)
identities = {id(a), id(b)}
Resource.__del__ = lambda self: print("in a cycle", self.name, id(self) in identities, len(self.parts))
del a, b
gc.collect()
Resource.__del__ = lambda self: print("finalized", self.name)


class Phoenix(dict):
    def __del__(self):
        saved.append(self)


saved = []
Phoenix(x=1)
print(saved, type(saved[0]).__name__)


class Failing:
    def __del__(self):
        raise KeyError("lost")


sys.unraisablehook = lambda args: print("unraisable", repr(args.exc_value))
Failing()
sys.unraisablehook = sys.__unraisablehook__


class Node:
    def __init__(self, value):
        self.value = value


node = Node(1)
reference = weakref.ref(node, lambda dead: print("callback", dead()))
weakref.finalize(node, print, "finalize")
cache = weakref.WeakValueDictionary(key=node)
print(reference().value, len(cache))
del node
print(reference(), len(cache))
members = weakref.WeakSet([Node(2), Node(3)])
gc.collect()
print(len(members))


def numbers(name):
    try:
        yield from range(3)
    finally:
        print("closed", name)


class Reader:
    def rows(self):
        try:
            yield 1, 2
        except GeneratorExit:
            print("rows dropped")
            raise

    def first(self):
        for left, right in self.rows():
            return left + right


for number in numbers("by break"):
    break
else:
    print("not reached")
print(Reader().first())
try:
    for number in numbers("by an error"):
        raise ValueError
except ValueError:
    print("caught")

stepped = numbers("by del")
next(stepped)
del stepped

shared = numbers("at exit")
numbers = lambda: shared
for number in numbers():
    break
print("a shared one goes on", next(shared))


async def forgotten():
    pass


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    forgotten()
    print([str(warning.message) for warning in caught])

last = Resource("at exit, first", Resource("second", Resource("third")))
print("end")
