"""The rarer parts of `enum`: checks, members that stand for module constants, and what the library uses."""

import sys
from _enum_flags import KEEP, Flag, FlagBoundary, is_single_bit
from _enum_global_names import global_enum_repr, global_flag_repr, global_str
from _enum_unique import describe_aliases
from enum import Enum, ReprEnum, StrEnum

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping
    from typing import Any

# These classes and functions are pickled and shown under the name that they are imported from.
__name__ = "enum"


class EnumCheck(StrEnum):
    """What `verify` can check."""

    CONTINUOUS = "no skipped integer values"
    NAMED_FLAGS = "multi-flag aliases may not contain unnamed flags"
    UNIQUE = "one name per value"


CONTINUOUS, NAMED_FLAGS, UNIQUE = EnumCheck


def _check_continuous(cls: type[Enum]) -> None:
    values = {member.value for member in cls}
    if len(values) < 2:
        return
    if issubclass(cls, Flag):
        kind, between = "flag", (2**bit for bit in range(min(values).bit_length(), max(values).bit_length()))
    else:
        kind, between = "enum", range(min(values), max(values))
    if gaps := [str(value) for value in between if value not in values]:
        raise ValueError(f"invalid {kind} {cls.__name__!r}: missing values {', '.join(gaps)}"[:256])


def _check_named_flags(cls: type[Enum]) -> None:
    named = sum({member.value for member in cls})
    culprits, unnamed = [], 0
    for name, member in cls.__members__.items():
        if member.value > 0 and (bits := member.value & ~named):
            culprits.append(name)
            unnamed |= bits
    if culprits:
        *others, last = culprits
        who = f"aliases {', '.join(others)} and {last} are" if others else f"alias {last} is"
        what = f"{'value' if is_single_bit(unnamed) else 'combined values of'} {hex(unnamed)}"
        advice = "[use enum.show_flag_values(value) for details]"
        raise ValueError(f"invalid Flag {cls.__name__!r}: {who} missing {what} {advice}")


class verify:
    """A class decorator that makes the given checks."""

    def __init__(self, *checks: EnumCheck) -> None:
        self.checks = checks

    def __call__(self, enumeration: type[Enum]) -> type[Enum]:
        if not issubclass(enumeration, Enum):
            raise TypeError("the 'verify' decorator only works with Enum and Flag")
        for check in self.checks:
            if check is CONTINUOUS:
                _check_continuous(enumeration)
            elif check is NAMED_FLAGS:
                _check_named_flags(enumeration)
            elif check is UNIQUE and (aliases := describe_aliases(enumeration)):
                raise ValueError(f"aliases found in {enumeration!r}: {aliases}")
        return enumeration


def _export_members(cls: type[Enum]) -> None:
    vars(sys.modules[cls.__module__]).update(cls.__members__)


def global_enum(cls: type[Enum], update_str: bool = False) -> type[Enum]:
    """A class decorator that makes the members globals of their module, and shows them so."""
    cls.__repr__ = global_flag_repr if issubclass(cls, Flag) else global_enum_repr  # pyright: ignore[reportAttributeAccessIssue]
    if update_str or not issubclass(cls, ReprEnum):
        cls.__str__ = global_str
    _export_members(cls)
    return cls


def pickle_by_global_name(self: Enum, proto: int) -> str:
    return self.name


def pickle_by_enum_name(self: Enum, proto: int) -> tuple:
    return getattr, (self.__class__, self._name_)


_reduce_ex_by_global_name = pickle_by_global_name


def _make_class_unpicklable(cls: Any) -> None:
    def refuse(self: object, proto: int) -> None:
        raise TypeError(f"{self!r} cannot be pickled")

    cls.__reduce_ex__, cls.__module__ = refuse, "<unknown>"


def _derive(base: type[Enum], name: str, body: Mapping[str, object], boundary: FlagBoundary | None) -> type[Enum]:
    namespace = type(base).__prepare__(name, (base,))
    namespace.update(body)
    return type(base)(name, (base,), namespace, boundary=boundary)


def _simple_enum(etype: type[Enum] = Enum, *, boundary: FlagBoundary | None = None) -> Callable[[type], type[Enum]]:
    """A class decorator that turns a plain class into an enum."""

    def convert(cls: type) -> type[Enum]:
        body = {name: value for name, value in vars(cls).items() if name not in ("__dict__", "__weakref__")}
        if "__new__" in body:
            body["__new__"] = cls.__new__
        return _derive(etype, cls.__name__, body | {"__doc__": cls.__doc__ or "An enumeration."}, boundary)

    return convert


def _test_simple_enum(checked_enum: type[Enum], simple_enum: type[Enum]) -> None:
    """Raises TypeError unless two enums have the same members."""

    def describe(cls: type[Enum]) -> dict[str, dict[str, Any]]:
        ignored = {"__objclass__": None, "_inverted_": None}
        return {name: vars(member) | ignored for name, member in cls.__members__.items()}

    checked, simple = describe(checked_enum), describe(simple_enum)
    if names := [name for name in checked | simple if checked.get(name) != simple.get(name)]:
        raise TypeError(f"enum mismatch: {', '.join(names)}")


def convert_constants(
    base: type[Enum],
    name: str,
    module: str,
    filter: Callable[[str], bool],
    source: object = None,
    *,
    boundary: FlagBoundary | None = None,
    as_global: bool = False,
) -> type[Enum]:
    """`Enum._convert_`: replaces a module's constants with the members of a new enum."""
    constants = sorted([item for item in vars(source or sys.modules[module]).items() if filter(item[0])])
    try:
        constants = sorted(constants, key=lambda item: item[1])
    except TypeError:
        pass
    cls = _derive(base, name, {**dict(constants), "__module__": module}, boundary or KEEP)
    (global_enum if as_global else _export_members)(cls)
    setattr(sys.modules[module], name, cls)
    return cls
