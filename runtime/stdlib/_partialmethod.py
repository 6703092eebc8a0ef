"""functools.partialmethod, and finding the function inside partials."""

from _functools import Placeholder, partial

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, Self

__name__ = "functools"


def _fill(stored: tuple, given: tuple) -> tuple:
    """Put `given` in the placeholders of `stored`, as far as they go, and the rest at the end."""
    rest = iter(given)
    return (*[next(rest, item) if item is Placeholder else item for item in stored], *rest)


class partialmethod:
    """A method with some of the arguments after `self` given in advance."""

    func: Any
    args: tuple[object, ...]
    keywords: dict[str, object]

    __class_getitem__ = classmethod(type(list[int]))  # pyright: ignore[reportArgumentType]

    def __new__(cls, func: Any, /, *args: object, **keywords: object) -> Self:
        if not (callable(func) or hasattr(func, "__get__")):
            raise TypeError(f"the first argument {func!r} must be a callable or a descriptor")
        partial(object, *args, **keywords)  # Refuses misplaced placeholders.
        self = object.__new__(cls)
        nested = isinstance(func, partialmethod)
        self.func = func.func if nested else func
        self.args = _fill(func.args, args) if nested else args
        self.keywords = func.keywords | keywords if nested else keywords
        return self

    def __repr__(self) -> str:
        parts = [repr(item) for item in (self.func, *self.args)]
        parts += [f"{name}={value!r}" for name, value in self.keywords.items()]
        return f"{type(self).__module__}.{type(self).__qualname__}({', '.join(parts)})"

    @property
    def __isabstractmethod__(self) -> bool:
        return getattr(self.func, "__isabstractmethod__", False)

    def _make_unbound_method(self) -> Callable[..., Any]:
        holes = sum(item is Placeholder for item in self.args)

        def _method(cls_or_self: object, /, *args: object, **keywords: object) -> Any:
            if len(args) < holes:
                raise TypeError(
                    f"missing positional arguments in 'partialmethod' call; expected at least {holes}, got {len(args)}"
                )
            return self.func(cls_or_self, *_fill(self.args, args), **self.keywords | keywords)

        _method.__isabstractmethod__ = self.__isabstractmethod__  # pyright: ignore[reportFunctionMemberAccess]
        _method.__partialmethod__ = self  # pyright: ignore[reportFunctionMemberAccess]
        return _method

    def __get__(self, obj: object, cls: type | None = None) -> Callable[..., Any]:
        bound = self.func.__get__(obj, cls) if hasattr(self.func, "__get__") else self.func
        if bound is self.func:
            return self._make_unbound_method().__get__(obj, cls)
        result = partial(bound, *self.args, **self.keywords)
        if hasattr(bound, "__self__"):
            result.__self__ = bound.__self__  # pyright: ignore[reportAttributeAccessIssue]
        return result


def _unwrap_partial(func: object) -> object:
    return _unwrap_partial(func.func) if isinstance(func, partial) else func


def _unwrap_partialmethod(func: Any) -> object:
    if isinstance(getattr(func, "__partialmethod__", None), partialmethod):
        func = func.__partialmethod__
    return _unwrap_partialmethod(func.func) if isinstance(func, (partial, partialmethod)) else func
