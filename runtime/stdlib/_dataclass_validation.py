"""`@dataclass(validate=True)`: checking fields against their annotations."""

from dataclasses import MISSING, fields
from typing import (
    Annotated,
    Any,
    Callable,
    Final,
    Literal,
    NewType,
    TypeAliasType,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)


def _mismatch(place: str, expected: object, got: object) -> str:
    return f"{place[0].upper()}{place[1:]} expected type {expected} but got {got}"


def _contents(value: Any, origin: type, args: tuple, place: str) -> list[tuple[object, object, str]]:
    """The items of a container, each with the type that it should have and the words for where it is."""
    if issubclass(origin, dict) and len(args) == 2:
        keys = [(key, args[0], f"key {key!r} in {place}") for key in value]
        return keys + [(item, args[1], f"value for key {key!r} in {place}") for key, item in value.items()]
    if not issubclass(origin, (list, tuple, set, frozenset)):
        return []
    fixed = issubclass(origin, tuple) and args[-1] is not Ellipsis
    return [(item, args[index if fixed else 0], f"element {index} in {place}") for index, item in enumerate(value)]


def _fault(value: Any, expected: object, place: str) -> str | None:
    """What is wrong with a value, if anything."""
    origin, args = get_origin(expected), get_args(expected)
    if expected is Any or expected is Final or isinstance(expected, TypeVar):
        return None
    if isinstance(expected, NewType):
        return _fault(value, expected.__supertype__, place)
    if isinstance(expected, TypeAliasType):
        return _fault(value, expected.__value__, place)
    if origin is Annotated or origin is Final:
        return _fault(value, args[0], place)
    if origin is Literal:
        matches = any(type(value) is type(option) and value == option for option in args)
        return None if matches else _mismatch(place, expected, repr(value))
    if origin is Union:
        faults = [_fault(value, option, place) for option in args]
        if not all(faults):
            return None
        # When the value is one of the containers, the fault inside it says more.
        inner = [fault for fault, option in zip(faults, args) if get_origin(option) is type(value)]
        return inner[0] if inner else _mismatch(place, expected, type(value))

    cls = type(None) if expected is None else dict if is_typeddict(expected) else origin or expected
    if not isinstance(cls, type):
        raise TypeError(f"validate=True does not understand the annotation {expected!r} of {place}")
    if not isinstance(value, (int, float) if cls is float else cls):
        return _mismatch(place, expected, type(value))
    if cls is tuple and hasattr(expected, "__args__") and Ellipsis not in args and len(value) != len(args):
        return _mismatch(place, expected, f"a tuple of length {len(value)}")
    for item, wanted, where in _contents(value, cls, args, place) if args else ():
        if fault := _fault(item, wanted, where):
            return fault
    return None


def _finished_class(cls: type, instance: object) -> type:
    """With `slots=True`, instances belong to a copy of the class that was decorated."""
    table = cls.__dataclass_fields__
    return next((kind for kind in type(instance).__mro__ if vars(kind).get("__dataclass_fields__") is table), cls)


def make_check(cls: type) -> Callable[[object], None]:
    if not cls.__dataclass_params__.init or "__init__" in cls.__dict__:
        raise TypeError(f"validate=True needs the generated __init__, which class {cls.__name__} does not use")
    expectations: list[tuple[str, object, str]] = []

    def check(instance: object) -> None:
        # Annotations are resolved at the first use, when the classes that they name exist.
        if not expectations:
            hints = get_type_hints(cls, localns={cls.__name__: _finished_class(cls, instance)})
            expectations.extend([(field.name, hints[field.name], f"field {field.name!r}") for field in fields(cls)])
        for name, expected, place in expectations:
            value = getattr(instance, name, MISSING)
            if value is not MISSING and (fault := _fault(value, expected, place)):
                raise TypeError(fault)

    return check
