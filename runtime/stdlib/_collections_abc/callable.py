"""Callable, and the alias that subscripting it makes."""

from _collections_abc.protocols import _hook
from abc import ABCMeta, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

__name__ = "collections.abc"

_GenericAlias: Any = type(list[int])


def _stands_for_parameters(item: object) -> bool:
    kind = type(item)
    from_typing = kind.__module__ == "typing" and kind.__name__ in ("ParamSpec", "_ConcatenateGenericAlias")
    return from_typing or item is ... or isinstance(item, list)


def _unflatten(args: tuple) -> tuple[Any, Any]:
    """The parameters and the result, as they were written."""
    return args if len(args) == 2 and _stands_for_parameters(args[0]) else ([*args[:-1]], args[-1])


class _CallableGenericAlias(_GenericAlias):
    """`Callable[[A, B], R]`, whose `__args__` are flat: `(A, B, R)`."""

    __slots__ = ()

    def __new__(cls, origin: type, args: tuple) -> Self:
        if not isinstance(args, tuple) or len(args) != 2:
            raise TypeError("Callable must be used as Callable[[arg, ...], result].")
        parameters, result = args
        if isinstance(parameters, (list, tuple)):
            return super().__new__(cls, origin, (*parameters, result))
        if _stands_for_parameters(parameters):
            return super().__new__(cls, origin, args)
        raise TypeError(f"Expected a list of types, an ellipsis, ParamSpec, or Concatenate. Got {parameters}")

    def __repr__(self) -> str:
        args = _unflatten(self.__args__)
        return repr(_GenericAlias(self.__origin__ if args is self.__args__ else Callable, args))

    def __reduce__(self) -> tuple[type, tuple]:
        return _CallableGenericAlias, (Callable, _unflatten(self.__args__))

    def __getitem__(self, item: object) -> _CallableGenericAlias:
        args = super().__getitem__(item if isinstance(item, tuple) else (item,)).__args__
        return _CallableGenericAlias(Callable, args if isinstance(args[0], (list, tuple)) else (args[:-1], args[-1]))


class Callable(metaclass=ABCMeta):
    """What can be called."""

    __slots__ = ()
    __subclasshook__ = _hook("Callable", "__call__")
    __class_getitem__ = classmethod(_CallableGenericAlias)

    @abstractmethod
    def __call__(self, *args: Any, **kwds: Any) -> Any:
        return False
