import copy
import weakref
from collections import OrderedDict, defaultdict, deque, namedtuple


class Node:
    def __init__(self, *children):
        self.children = list(children)


class Slotted:
    __slots__ = ("value",)


class Custom:
    def __deepcopy__(self, memo):
        return len(memo) > 0


shared = [1]
node = Node(shared, shared, (shared,), (1, 2))
node.children.append(node)
deep, shallow = copy.deepcopy(node), copy.copy(node)
first, second, holder, constant, back = deep.children
print(first is second is holder[0], first is shared, constant is node.children[3], back is deep, shallow.children is node.children)

slotted = Slotted()
slotted.value = shared
Pair = namedtuple("Pair", "a b")
values = [{1: shared}, {(1, 2)}, deque([shared], 3), OrderedDict(a=shared), defaultdict(list, a=shared), Pair(1, shared)]
print(copy.deepcopy(values), [copy.copy(value) == value for value in values], copy.deepcopy([Custom()]))
print(copy.deepcopy(slotted).value, copy.copy(slotted).value is shared, copy.replace(Pair(1, 2), b=3))
print(copy.deepcopy([shared], {id(shared): "kept"}), copy.deepcopy(len) is len, copy.deepcopy(Node) is Node)

reference, proxy = weakref.ref(node), weakref.proxy(node)
proxy.name = "root"
print(reference() is node, reference is weakref.ref(node), node.name, proxy == node, weakref.getweakrefcount(node))
print(list(weakref.WeakValueDictionary(a=node)), node in weakref.WeakSet([node]))
try:
    weakref.ref(shared)
except TypeError as error:
    print(error)


class Onlooker:
    """Is the first to see the memo, halfway through a copy."""

    def __deepcopy__(self, memo):
        print(len(memo), memo[id(early)], memo[id(early)] is early, memo[id(memo)])
        memo[id(late)] = "replaced"
        return copy.deepcopy(early, memo)


early, late = [1, (2, 3)], [4]
result = copy.deepcopy([early, (early,), Onlooker(), late, early])
print(result, result[0] is result[1][0] is result[2] is result[4])
