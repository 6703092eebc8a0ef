"""The functions that speak to a type checker, and at most leave a mark at run time."""

import sys
from typing import Any

__name__ = "typing"


def _marked(target: Any, mark: str) -> Any:
    try:
        setattr(target, mark, True)
    except (AttributeError, TypeError):
        pass
    return target


def final(f: Any) -> Any:
    """Declare that a class is not to be subclassed, or a method not to be overridden."""
    return _marked(f, "__final__")


def override(method: Any, /) -> Any:
    """Declare that a method replaces one of a base class."""
    return _marked(method, "__override__")


def no_type_check(arg: Any) -> Any:
    """Declare that the annotations of a function, or of all that a class defines, are not types."""
    for name in dir(arg) if isinstance(arg, type) else ():
        member = getattr(arg, name)
        place = (getattr(member, "__module__", None), getattr(member, "__qualname__", None))
        if place == (arg.__module__, f"{arg.__qualname__}.{getattr(member, '__name__', None)}"):
            no_type_check(getattr(member, "__func__", member))
    return _marked(arg, "__no_type_check__")


def dataclass_transform(
    *,
    eq_default: bool = True,
    order_default: bool = False,
    kw_only_default: bool = False,
    frozen_default: bool = False,
    field_specifiers: tuple[Any, ...] = (),
    **kwargs: Any,
) -> Any:
    """Declare that a function, a class or a metaclass makes classes that behave as dataclasses."""

    def decorator(cls_or_fn: Any) -> Any:
        cls_or_fn.__dataclass_transform__ = dict(
            eq_default=eq_default,
            order_default=order_default,
            kw_only_default=kw_only_default,
            frozen_default=frozen_default,
            field_specifiers=field_specifiers,
            kwargs=kwargs,
        )
        return cls_or_fn

    return decorator


def assert_never(arg: object, /) -> None:
    """Declare that this call cannot be reached."""
    text = repr(arg)
    raise AssertionError(f"Expected code to be unreachable, but got: {text[:100]}{'...' if len(text) > 100 else ''}")


def reveal_type(obj: Any, /) -> Any:
    """Print the class of a value to standard error."""
    print(f"Runtime type is {type(obj).__name__!r}", file=sys.stderr)
    return obj
