from _tour import show


@show
def use_abc():
    import abc

    class A(abc.ABC):
        @abc.abstractmethod
        def f(self): ...
    return A.__abstractmethods__


@show
def use_array():
    import array

    return array.array("h", [1, -2]).tobytes()


@show
def use_bisect():
    import bisect

    return bisect.bisect([1, 3, 5], 4)


@show
def use_collections():
    import collections

    return collections.Counter("banana").most_common(2)


@show
def use_copy():
    import copy

    a = [[1]]
    b = copy.deepcopy(a)
    return a == b, a[0] is b[0]


@show
def use_dataclasses():
    import dataclasses

    P = dataclasses.make_dataclass("P", ["x"])
    return P(1), dataclasses.asdict(P(2))


@show
def use_enum():
    import enum

    return list(enum.Enum("Colour", "RED GREEN"))


@show
def use_functools():
    import functools

    return functools.reduce(functools.partial(max, 2), [1, 0])


@show
def use_graphlib():
    import graphlib

    return list(graphlib.TopologicalSorter({"c": "b", "b": "a"}).static_order())


@show
def use_heapq():
    import heapq

    return heapq.nsmallest(2, [5, 1, 3])


@show
def use_itertools():
    import itertools

    return list(itertools.combinations("abc", 2))


@show
def use_operator():
    import operator

    return operator.itemgetter(1, 0)("ab")


@show
def use_pickle():
    import pickle

    return pickle.loads(pickle.dumps({"a": (1, 2.5, b"x")}))


@show
def use_copyreg():
    import copyreg

    return copyreg.dispatch_table[complex](1 + 2j)


@show
def use_pprint():
    import pprint

    return pprint.pformat({"k": list(range(12))}, width=30, compact=True)


@show
def use_queue():
    import queue

    q = queue.PriorityQueue()
    q.put(2)
    q.put(1)
    return q.get()


@show
def use_reprlib():
    import reprlib

    return reprlib.repr(list(range(50)))


@show
def use_struct():
    import struct

    return struct.pack(">hf", 1, 0.5)


@show
def use_types():
    import types

    return types.SimpleNamespace(a=1)


@show
def use_typing():
    import typing

    return typing.get_args(typing.Dict[str, int])


@show
def use_weakref():
    import weakref

    class A: ...
    a = A()
    return weakref.ref(a)() is a
