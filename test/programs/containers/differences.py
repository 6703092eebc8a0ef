# python: py2js
# Where the containers differ from CPython's.
import weakref
from collections import OrderedDict

# An OrderedDict has only the dict's order, so the methods of dict keep it whole.
ordered = OrderedDict(a=1, b=2)
dict.__delitem__(ordered, "a")
dict.__setitem__(ordered, "c", 3)
print(ordered)

# A change to a list during its sort is noticed only if the list is left with items.
items = [2, 1]
items.sort(key=lambda item: (items.append(0), items.pop(), item))
print(items)

# All NaNs are one key.
print(len({float("nan"), float("nan")}))


class Target:
    pass


# A weak reference lives at least until the program next returns to the host's event loop.
print(weakref.ref(Target())() is None)
