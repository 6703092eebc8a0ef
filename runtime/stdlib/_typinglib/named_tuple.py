"""`NamedTuple`."""

from _annotationlib import FORWARDREF
from collections import namedtuple
from typing import Any, Generic, _caller_module, _generic_class_getitem, _type_check, _warn_deprecated

from _typinglib.fields import OMITTED, Fields, warn_of_no_fields

__name__ = "typing"

_RESERVED = "__new__ __init__ __slots__ __getnewargs__ _fields _field_defaults _make _replace _asdict _source".split()
_NOT_COPIED = "__module__ __name__ __annotations__ __annotate__ __annotate_func__ __annotations_cache__".split()


def _check_field(name: str, annotation: Any) -> Any:
    return _type_check(annotation, f"field {name} annotation must be a type")


def _make_class(typename: str, names: list[str], fields: Fields, module: str, defaults: list[Any]) -> Any:
    def annotate(format: int) -> dict[str, Any]:
        return fields.read(format)

    made = namedtuple(typename, names, defaults=defaults, module=module)
    made.__annotate__ = made.__new__.__annotate__ = annotate
    return made


def _defaults_of(names: list[str], namespace: dict[str, Any]) -> list[Any]:
    defaulted: list[str] = []
    for name in names:
        if name in namespace:
            defaulted.append(name)
        elif defaulted:
            noun = "field" if len(defaulted) == 1 else "fields"
            raise TypeError(f"Non-default namedtuple field {name} cannot follow default {noun} {', '.join(defaulted)}")
    return [namespace[name] for name in defaulted]


def _adopt(cls: Any, name: str, value: Any) -> None:
    if name in _RESERVED:
        raise AttributeError(f"Cannot overwrite NamedTuple attribute {name}")
    if name not in cls._fields:
        setattr(cls, name, value)
    announce = getattr(type(value), "__set_name__", None)
    if announce is None:
        return
    try:
        announce(value, cls, name)
    except BaseException as error:
        error.add_note(f"Error calling __set_name__ on {type(value).__name__!r} instance {name!r} in {cls.__name__!r}")
        raise


class NamedTupleMeta(type):
    def __new__(cls, typename: str, bases: tuple[type, ...], ns: dict[str, Any]) -> Any:
        if "__classcell__" in ns:
            raise TypeError("uses of super() and __class__ are unsupported in methods of NamedTuple subclasses")
        if any(base not in (_Base, Generic) for base in bases):
            raise TypeError("can only inherit from a NamedTuple type and Generic")
        fields = Fields(ns, _check_field)
        names = list(fields.read(FORWARDREF))
        made = _make_class(typename, names, fields, ns["__module__"], _defaults_of(names, ns))
        if len(bases) > 1:
            made.__bases__ = tuple(Generic if base is Generic else tuple for base in bases)
        if Generic in bases:
            made.__class_getitem__ = classmethod(_generic_class_getitem)
        for name, value in ns.items():
            if name not in _NOT_COPIED:
                _adopt(made, name, value)
        if Generic in bases:
            made.__init_subclass__()
        return made


def NamedTuple(typename: str, fields: Any = OMITTED, /, **kwargs: Any) -> Any:
    """A named tuple with typed fields: subclass this, or call it with a list of names and types."""
    if fields is None and kwargs:
        raise TypeError("Cannot pass `None` as the 'fields' parameter and also specify fields using keyword arguments")
    if fields is not OMITTED and kwargs:
        raise TypeError("Either list of fields or keywords can be provided to NamedTuple, not both")
    if kwargs:
        _warn_deprecated(
            "Creating NamedTuple classes using keyword arguments is deprecated and will be disallowed in "
            "Python 3.15. Use the class-based or functional syntax instead."
        )
    elif fields is None or fields is OMITTED:
        warn_of_no_fields("NamedTuple", typename, fields, [])
    pairs = list(kwargs.items() if fields is None or fields is OMITTED else fields)
    declared = Fields({"__annotations__": {name: _check_field(name, kind) for name, kind in pairs}}, _check_field)
    made = _make_class(typename, [name for name, _ in pairs], declared, _caller_module(1), [])
    made.__orig_bases__ = (NamedTuple,)
    return made


_Base = type.__new__(NamedTupleMeta, "NamedTuple", (), {"__module__": "typing"})
NamedTuple.__mro_entries__ = lambda bases: (_Base,)
