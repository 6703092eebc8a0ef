"""The abstract classes that any class belongs to by having certain methods."""

from _collections_abc import GenericAlias, _derives_from_builtin  # pyright: ignore[reportAttributeAccessIssue]
from abc import ABCMeta, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
    from typing import Any

__name__ = "collections.abc"

_generic = classmethod(GenericAlias)


def _check_methods(C: type, *methods: str) -> bool:
    """True if the class has all the methods and has set none to None. Otherwise NotImplemented."""
    missing = [*methods]
    for base in C.__mro__:
        for name in [name for name in missing if name in base.__dict__]:
            if base.__dict__[name] is None:
                return NotImplemented
            missing.remove(name)
    return NotImplemented if missing else True


def _hook(name: str, *methods: str) -> Any:
    """A `__subclasshook__` for the class of this name alone: those that inherit it ask for more than the methods."""

    def __subclasshook__(cls: type, C: type) -> bool:
        return _check_methods(C, *methods) if cls.__dict__.get("__subclasshook__") is hook else NotImplemented

    __subclasshook__.__qualname__ = name + ".__subclasshook__"
    hook = classmethod(__subclasshook__)
    return hook


class _BuiltinsByName(type):
    def __subclasscheck__(cls, subclass: type) -> bool:
        return _derives_from_builtin(subclass, cls.__name__)


def _register_builtins(abstract: ABCMeta, names: str) -> None:
    """Register builtin types without referring to them, which would put all their code in every bundle.

    A bundle drops the call along with an unused class, so the class's bases must list the types too.
    """
    abstract.register(_BuiltinsByName(names, (), {}))


class Hashable(metaclass=ABCMeta):
    """What can be a key of a dict."""

    __slots__ = ()
    __subclasshook__ = _hook("Hashable", "__hash__")

    @abstractmethod
    def __hash__(self) -> int:
        return 0


class Iterable(metaclass=ABCMeta):
    """What a loop can run over."""

    __slots__ = ()
    __subclasshook__ = _hook("Iterable", "__iter__")
    __class_getitem__ = _generic

    @abstractmethod
    def __iter__(self) -> typing.Iterator:
        yield from ()


class Iterator(Iterable):
    """What gives one item at a time."""

    __slots__ = ()
    __subclasshook__ = _hook("Iterator", "__iter__", "__next__")

    @abstractmethod
    def __next__(self) -> Any:
        raise StopIteration

    def __iter__(self) -> typing.Iterator:
        return self


class Reversible(Iterable):
    """What `reversed` accepts."""

    __slots__ = ()
    __subclasshook__ = _hook("Reversible", "__reversed__", "__iter__")

    @abstractmethod
    def __reversed__(self) -> typing.Iterator:
        yield from ()


class Sized(metaclass=ABCMeta):
    """What has a length."""

    __slots__ = ()
    __subclasshook__ = _hook("Sized", "__len__")

    @abstractmethod
    def __len__(self) -> int:
        return 0


class Container(metaclass=ABCMeta):
    """What `in` can search."""

    __slots__ = ()
    __subclasshook__ = _hook("Container", "__contains__")
    __class_getitem__ = _generic

    @abstractmethod
    def __contains__(self, x: object) -> bool:
        return False


class Collection(Sized, Iterable, Container):
    """What can be measured, searched and looped over."""

    __slots__ = ()
    __subclasshook__ = _hook("Collection", "__len__", "__iter__", "__contains__")


class Buffer(metaclass=ABCMeta):
    """What `memoryview` accepts."""

    __slots__ = ()
    __subclasshook__ = _hook("Buffer", "__buffer__")

    @abstractmethod
    def __buffer__(self, flags: int, /) -> memoryview:
        raise NotImplementedError
