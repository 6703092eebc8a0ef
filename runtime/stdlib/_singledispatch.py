"""functools.singledispatch and functools.singledispatchmethod."""

from _dispatch_order import _compose_mro
from abc import get_cache_token
from functools import update_wrapper

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, Protocol

    type Function = Callable[..., Any]

    class Dispatcher(Protocol):
        def __call__(self, *args: Any, **kw: Any) -> Any: ...
        def register(self, cls: Any, func: Function | None = None) -> Function: ...
        def dispatch(self, cls: type) -> Function: ...


__name__ = "functools"

_Union: Any = type(int | str)
_MappingProxy: Any = type(object.__dict__)


def _find_impl(cls: type, registry: dict[type, Function]) -> Any:
    order: list[Any] = _compose_mro(cls, registry)
    for best, following in zip(order, [*order[1:], None]):
        if best in registry:
            rivals = following in registry and best not in cls.__mro__ and following not in cls.__mro__
            if rivals and not issubclass(best, following):  # pyright: ignore[reportArgumentType]
                raise RuntimeError(f"Ambiguous dispatch: {best} or {following}")
            return registry[best]
    return None


def _classes_in(annotation: Any) -> tuple[type, ...] | None:
    members = annotation.__args__ if isinstance(annotation, _Union) else (annotation,)
    return members if all(isinstance(member, type) for member in members) else None


def _annotated_classes(function: Function) -> tuple[type, ...]:
    if getattr(function, "__annotate__", None) is None:
        raise TypeError(
            f"Invalid first argument to `register()`: {function!r}. "
            "Use either `@register(some_class)` or plain `@register` on an annotated function."
        )
    from annotationlib import Format, ForwardRef
    from typing import get_type_hints

    name, hint = next(iter(get_type_hints(function, format=Format.FORWARDREF).items()))
    if classes := _classes_in(hint):
        return classes
    problems = {_Union: "not all arguments are classes", ForwardRef: "is an unresolved forward reference"}
    raise TypeError(f"Invalid annotation for {name!r}. {hint!r} {problems.get(type(hint), 'is not a class')}.")


def singledispatch(func: Function) -> Dispatcher:
    """Make a function choose among registered implementations by the class of its first argument."""
    from weakref import WeakKeyDictionary

    registry: dict[type, Function] = {object: func}
    chosen = WeakKeyDictionary()
    # Set once an abstract class is registered, since its virtual subclasses can change.
    abc_version = None
    title = getattr(func, "__name__", "singledispatch function")

    def dispatch(cls: type) -> Function:
        nonlocal abc_version
        if abc_version is not None and abc_version != get_cache_token():
            abc_version = get_cache_token()
            chosen.clear()
        try:
            return chosen[cls]
        except KeyError:
            pass
        implementation = chosen[cls] = registry[cls] if cls in registry else _find_impl(cls, registry)
        return implementation

    def register(cls: Any, func: Any = None) -> Function:
        nonlocal abc_version
        classes = _classes_in(cls)
        if classes is None:
            if func is not None:
                raise TypeError(f"Invalid first argument to `register()`. {cls!r} is not a class or union type.")
            classes, func = _annotated_classes(cls), cls
        elif func is None:
            return lambda function: register(cls, function)
        for member in classes:
            registry[member] = func
            if hasattr(member, "__abstractmethods__"):
                abc_version = get_cache_token()
        chosen.clear()
        return func

    def wrapper(*args: object, **kw: object) -> Any:
        if not args:
            raise TypeError(f"{title} requires at least 1 positional argument")
        return dispatch(args[0].__class__)(*args, **kw)

    dispatcher: Any = wrapper
    dispatcher.register = register
    dispatcher.dispatch = dispatch
    dispatcher.registry = _MappingProxy(registry)
    dispatcher._clear_cache = chosen.clear
    update_wrapper(dispatcher, func)
    return dispatcher


def _title(function: object) -> str:
    return getattr(function, "__qualname__", None) or getattr(function, "__name__", "?")


class singledispatchmethod:
    """A method that chooses among registered implementations by the class of its first argument after `self`."""

    def __init__(self, func: Any) -> None:
        if not (callable(func) or hasattr(func, "__get__")):
            raise TypeError(f"{func!r} is not callable or a descriptor")
        self.dispatcher = singledispatch(func)
        self.func = func

    def __repr__(self) -> str:
        return f"<single dispatch method descriptor {_title(self.func)}>"

    def __get__(self, obj: object, cls: type | None = None) -> Function:
        return _singledispatchmethod_get(self, obj, cls)

    def register(self, cls: Any, method: Function | None = None) -> Function:
        return self.dispatcher.register(cls, method)

    @property
    def __isabstractmethod__(self) -> bool:
        return getattr(self.func, "__isabstractmethod__", False)


class _singledispatchmethod_get:
    def __init__(self, unbound: singledispatchmethod, obj: object, cls: type | None) -> None:
        self._unbound, self._obj, self._cls = unbound, obj, cls
        self.__module__ = getattr(unbound.func, "__module__", __name__)
        self.__doc__ = getattr(unbound.func, "__doc__", None)

    def __repr__(self) -> str:
        if self._obj is None:
            return f"<single dispatch method {_title(self)}>"
        return f"<bound single dispatch method {_title(self)} of {self._obj!r}>"

    def __call__(self, /, *args: object, **kwargs: object) -> Any:
        if not args:
            title = getattr(self, "__name__", "singledispatchmethod method")
            raise TypeError(f"{title} requires at least 1 positional argument")
        method = self._unbound.dispatcher.dispatch(args[0].__class__)
        return method.__get__(self._obj, self._cls)(*args, **kwargs)

    def __getattr__(self, name: str) -> Any:
        if name in ("__name__", "__qualname__", "__isabstractmethod__", "__annotations__", "__type_params__"):
            return getattr(self._unbound.func, name)
        raise AttributeError(name)

    @property
    def __wrapped__(self) -> Any:
        return self._unbound.func

    @property
    def register(self) -> Function:
        return self._unbound.register
