"""`Protocol`: classes that are matched by their members."""

from _abc import _is_consulting
from abc import ABCMeta
from typing import Any, Generic, _annotated_names, _caller_module, _stored_attribute

__name__ = "typing"

# What any class may have without that being part of its interface.
EXCLUDED_ATTRIBUTES = frozenset(
    """__abstractmethods__ __annotate__ __annotate_func__ __annotations__ __annotations_cache__ __class_getitem__
    __dict__ __doc__ __firstlineno__ __init__ __match_args__ __module__ __new__ __non_callable_proto_members__
    __orig_bases__ __orig_class__ __parameters__ __protocol_attrs__ __slots__ __static_attributes__
    __subclasshook__ __type_params__ __weakref__ _is_protocol _is_runtime_protocol _MutableMapping__marker""".split()
)

# The standard abstract classes that are protocols in all but name.
_STRUCTURAL = {
    "collections.abc": "AsyncIterable AsyncIterator Awaitable Buffer Callable Collection Container Hashable "
    "Iterable Iterator Reversible Sized",
    "contextlib": "AbstractAsyncContextManager AbstractContextManager",
    "io": "Reader Writer",
    "os": "PathLike",
}

_ABSENT = object()


def _get_protocol_attrs(cls: type) -> set[str]:
    return {
        name
        for base in cls.__mro__[:-1]
        if base.__name__ not in ("Protocol", "Generic")
        for name in [*base.__dict__, *_annotated_names(base)]
        if name not in EXCLUDED_ATTRIBUTES and not name.startswith("_abc_")
    }


def _has_protocol_flag(cls: type) -> bool:
    return issubclass(cls, Generic) and getattr(cls, "_is_protocol", False)


def _may_be_protocol_base(base: type) -> bool:
    structural = _STRUCTURAL.get(base.__module__, "").split()
    return base in (object, Generic) or base.__name__ in structural or _has_protocol_flag(base)


def _refuse_check(cls: type, message: str, subject: object = object) -> None:
    """`abc` and `functools` try every class that they come across, and must get an answer."""
    if _is_consulting(cls) or _caller_module(2) == "functools":
        return
    raise TypeError(message if isinstance(subject, type) else "issubclass() arg 1 must be a class")


_NOT_CHECKABLE = "Instance and class checks can only be used with @runtime_checkable protocols"


class _ProtocolMeta(ABCMeta):
    def __new__(mcls, name: str, bases: tuple[type, ...], namespace: dict[str, Any], /, **kwargs: Any) -> type:
        if bases != (Generic,) and Protocol in bases:
            for base in bases:
                if not _may_be_protocol_base(base):
                    raise TypeError(f"Protocols can only inherit from other protocols, got {base!r}")
        return super().__new__(mcls, name, bases, namespace, **kwargs)

    def __init__(cls, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if getattr(cls, "_is_protocol", False):
            cls.__protocol_attrs__ = _get_protocol_attrs(cls)

    def __subclasscheck__(cls, other: type) -> bool:
        if cls is Protocol:
            return type.__subclasscheck__(cls, other)
        if getattr(cls, "_is_protocol", False):
            if not getattr(cls, "_is_runtime_protocol", False):
                _refuse_check(cls, _NOT_CHECKABLE, other)
            elif cls.__non_callable_proto_members__ and cls.__dict__.get("__subclasshook__") is _match_members:
                names = ", ".join(map(repr, sorted(cls.__non_callable_proto_members__)))
                problem = "Protocols with non-method members don't support issubclass()."
                _refuse_check(cls, f"{problem} Non-method members: {names}.", other)
        return super().__subclasscheck__(other)

    def __instancecheck__(cls, instance: object) -> bool:
        if cls is Protocol:
            return type.__instancecheck__(cls, instance)
        structural = getattr(cls, "_is_protocol", False)
        if structural and not getattr(cls, "_is_runtime_protocol", False):
            _refuse_check(cls, _NOT_CHECKABLE)
        if super().__instancecheck__(instance):
            return True
        return structural and all(_provides(instance, cls, name) for name in cls.__protocol_attrs__)


def _provides(instance: object, protocol: type, name: str) -> bool:
    found = _stored_attribute(instance, name, _ABSENT)
    # None in place of a method switches it off.
    return name in protocol.__non_callable_proto_members__ if found is None else found is not _ABSENT


def _declares(cls: type, name: str) -> bool:
    for base in cls.__mro__:
        if name in base.__dict__:
            return base.__dict__[name] is not None
        if _has_protocol_flag(cls) and name in _annotated_names(base):
            return True
    return False


@classmethod
def _match_members(cls: type, other: type) -> Any:
    if cls.__dict__.get("_is_protocol", False) and all(_declares(other, name) for name in cls.__protocol_attrs__):
        return True
    return NotImplemented


def _no_init_or_replace_init(self: Any, *args: Any, **kwargs: Any) -> None:
    """The `__init__` of protocols. A concrete subclass replaces it with the next real one on its first use."""
    cls = type(self)
    if cls._is_protocol:
        raise TypeError("Protocols cannot be instantiated")
    if cls.__init__ is _no_init_or_replace_init:
        candidates = [base.__dict__["__init__"] for base in cls.__mro__ if "__init__" in base.__dict__]
        cls.__init__ = [init for init in candidates if init is not _no_init_or_replace_init][0]
        cls.__init__(self, *args, **kwargs)


class Protocol(Generic, metaclass=_ProtocolMeta):
    """The base of classes that describe an interface."""

    __slots__ = ()
    _is_protocol = True
    _is_runtime_protocol = False

    def __init_subclass__(cls, *args: Any, **kwargs: Any) -> None:
        super().__init_subclass__(*args, **kwargs)
        own = cls.__dict__
        cls._is_protocol = own.get("_is_protocol") or Protocol in cls.__bases__
        if "__subclasshook__" not in own:
            cls.__subclasshook__ = _match_members
        if cls._is_protocol and cls.__init__ is object.__init__:
            cls.__init__ = _no_init_or_replace_init


def _is_method(cls: type, name: str) -> bool:
    try:
        return callable(getattr(cls, name, None))
    except Exception as error:
        raise TypeError(f"Failed to determine whether protocol member {name!r} is a method member") from error


def runtime_checkable(cls: Any) -> Any:
    """Allow `isinstance` and `issubclass` with a protocol. They test only that its members are present."""
    if not _has_protocol_flag(cls):
        raise TypeError(f"@runtime_checkable can be only applied to protocol classes, got {cls!r}")
    cls._is_runtime_protocol = True
    cls.__non_callable_proto_members__ = {name for name in cls.__protocol_attrs__ if not _is_method(cls, name)}
    return cls


def is_protocol(tp: object, /) -> bool:
    """Whether it is a protocol class."""
    return isinstance(tp, type) and tp is not Protocol and getattr(tp, "_is_protocol", False)


def get_protocol_members(tp: Any, /) -> frozenset[str]:
    """The names that make up a protocol."""
    if is_protocol(tp):
        return frozenset(tp.__protocol_attrs__)
    raise TypeError(f"{tp!r} is not a Protocol")
