"""`TypedDict`."""

from _annotationlib import FORWARDREF, call_annotate_function
from typing import Any, Generic, NotRequired, ReadOnly, Required, _caller_module, _GenericAlias, _type_check

from _typinglib.fields import OMITTED, Fields, warn_of_no_fields

__name__ = "typing"


def _qualifiers(annotation: Any) -> list[Any]:
    if not isinstance(annotation, _GenericAlias):
        return []
    if hasattr(annotation, "__metadata__"):
        return _qualifiers(annotation.__origin__)
    if annotation.__origin__ in (Required, NotRequired, ReadOnly):
        return [annotation.__origin__, *_qualifiers(annotation.__args__[0])]
    return []


def _classify_keys(cls: Any, bases: list[Any], own: dict[str, Any], total: bool) -> None:
    required: dict[str, bool] = {}
    read_only: set[str] = set()
    mutable: set[str] = set()
    for base in bases:
        required |= dict.fromkeys(base.__required_keys__, True) | dict.fromkeys(base.__optional_keys__, False)
        read_only |= base.__readonly_keys__
        mutable |= base.__mutable_keys__
    for key, annotation in own.items():
        qualifiers = _qualifiers(annotation)
        required[key] = Required in qualifiers or (NotRequired not in qualifiers and total)
        if ReadOnly not in qualifiers:
            mutable.add(key)
            read_only.discard(key)
        elif key in mutable:
            raise TypeError(f"Cannot override mutable key {key!r} with read-only key")
        else:
            read_only.add(key)
    cls.__required_keys__ = frozenset(key for key in required if required[key])
    cls.__optional_keys__ = frozenset(key for key in required if not required[key])
    cls.__readonly_keys__ = frozenset(read_only)
    cls.__mutable_keys__ = frozenset(mutable)
    cls.__total__ = total


class _TypedDictMeta(type):
    def __new__(cls, name: str, bases: tuple[type, ...], ns: dict[str, Any], total: bool = True) -> Any:
        if any(type(base) is not _TypedDictMeta and base is not Generic for base in bases):
            raise TypeError("cannot inherit from both a TypedDict type and a non-TypedDict base class")
        parents = [base for base in bases if base not in (Generic, _Base)]
        real_bases = (Generic, dict) if any(issubclass(base, Generic) for base in bases) else (dict,)
        made = type.__new__(_TypedDictMeta, name, real_bases, {k: v for k, v in ns.items() if k != "__annotations__"})
        if not hasattr(made, "__orig_bases__"):
            made.__orig_bases__ = bases

        def check(key: str, annotation: Any) -> Any:
            complaint = "TypedDict('Name', {f0: t0, f1: t1, ...}); each t must be a type"
            owner = made if fields.annotate is None else None
            return _type_check(annotation, complaint, module=made.__module__, owner=owner)

        def __annotate__(format: int) -> dict[str, Any]:
            merged: dict[str, Any] = {}
            for parent in parents:
                if parent.__annotate__ is not None:
                    merged |= call_annotate_function(parent.__annotate__, format, owner=parent)
            return merged | fields.read(format)

        fields = Fields(ns, check, made)
        _classify_keys(made, parents, fields.read(FORWARDREF), total)
        made.__annotate__ = __annotate__
        return made

    __call__ = dict

    def __subclasscheck__(cls, other: object) -> bool:
        raise TypeError("TypedDict does not support instance and class checks")

    __instancecheck__ = __subclasscheck__


def TypedDict(typename: str, fields: Any = OMITTED, /, *, total: bool = True) -> Any:
    """A description of dicts with fixed keys: subclass this, or call it with a dict of keys and types."""
    if fields is None or fields is OMITTED:
        warn_of_no_fields("TypedDict", typename, fields, {})
        fields = {}
    namespace = {"__annotations__": dict(fields), "__module__": _caller_module(1)}
    made = _TypedDictMeta(typename, (), namespace, total=total)
    made.__orig_bases__ = (TypedDict,)
    return made


def is_typeddict(tp: object) -> bool:
    """Whether it is a class that was made with `TypedDict`."""
    return isinstance(tp, _TypedDictMeta)


_Base = type.__new__(_TypedDictMeta, "TypedDict", (), {"__module__": "typing"})
TypedDict.__mro_entries__ = lambda bases: (_Base,)
