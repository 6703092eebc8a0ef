"""Enums whose members are sets of bits."""

from enum import Enum, ReprEnum, StrEnum, auto

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator
    from typing import Any, ClassVar

# These classes are pickled and shown under the name that they are imported from.
__name__ = "enum"


class FlagBoundary(StrEnum):
    """What a flag does with bits that no member has: refuse them, drop them, give a plain int, or keep them."""

    STRICT = auto()
    CONFORM = auto()
    EJECT = auto()
    KEEP = auto()


STRICT, CONFORM, EJECT, KEEP = FlagBoundary


def is_single_bit(number: int) -> bool:
    return number != 0 and number & (number - 1) == 0


def _iter_bits_lsb(num: int | Enum) -> Iterator[int]:
    bits = num.value if isinstance(num, Enum) else num
    if bits < 0:
        raise ValueError(f"{num!r} is not a positive integer")
    while bits:
        yield bits & -bits
        bits &= bits - 1


def show_flag_values(value: int | Enum) -> list[int]:
    return list(_iter_bits_lsb(value))


def _binary(number: int, width: int = 0) -> str:
    """In two's complement, with the sign bit set apart."""
    width = max(width, number.bit_length())
    return f"0b{int(number < 0)} {bin(number % 2**width + 2**width)[3:]}"


def _name_for(cls: type[Flag], bits: int) -> str | None:
    """The names of the members that make up a combination, and then the number that is left."""
    parts: list[Enum] = list(cls._iter_member_(bits & cls._singles_mask_))
    if bits & ~cls._singles_mask_:
        for member in cls._member_map_.values():
            if member._value_ and member._value_ & bits == member._value_ and member not in parts:
                parts.append(member)
    if not parts:
        return None
    names = [member._name_ for member in parts]
    for member in parts:
        bits &= ~member._value_
    if bits and cls._boundary_ is STRICT:
        raise ValueError(f"{cls!r}: no members with value {bits!r}")
    return "|".join([*names, str(cls._numeric_repr_(bits))] if bits else names)


def _operator(name: str, symbol: str, combine: Callable[[int, int], int]) -> Callable[[Flag, object], Flag]:
    def apply(self: Flag, other: Any) -> Flag:
        cls = self.__class__
        if isinstance(other, cls):
            bits = other._value_
        elif cls._member_type_ is not object and isinstance(other, cls._member_type_):
            bits = other
        else:
            return NotImplemented
        if self._value_ is None or bits is None:
            culprit = self if self._value_ is None else other
            raise TypeError(f"'{culprit}' cannot be combined with other flags with {symbol}")
        bits = combine(self._value_, bits)
        known: Any = cls._value2member_map_.get(bits)
        return cls(bits) if known is None else known

    apply.__name__, apply.__qualname__ = name, f"Flag.{name}"
    return apply


class Flag(Enum, boundary=STRICT):  # pyright: ignore[reportArgumentType]
    """An enum whose members combine with `|`, `&`, `^` and `~`."""

    # The native metaclass sets these.
    _boundary_: ClassVar[FlagBoundary]
    _member_type_: ClassVar[Any]
    _value_repr_: ClassVar[Callable[[object], str] | None]
    _flag_mask_: ClassVar[int]
    _singles_mask_: ClassVar[int]
    _all_bits_: ClassVar[int]
    _sort_order_: int
    _inverted_: Flag | None

    _numeric_repr_ = repr

    @classmethod
    def __admit(cls, value: object) -> bool:
        """Called for each member as it is made. Tells whether it is a single bit, and so not an alias."""
        if not isinstance(value, int):
            return False
        cls._flag_mask_ |= value
        cls._all_bits_ = 2 ** cls._flag_mask_.bit_length() - 1
        if is_single_bit(value):
            cls._singles_mask_ |= value
        return is_single_bit(value)

    @classmethod
    def __finish(cls) -> None:
        """Called once the members are made."""
        # A data type comes first in the MRO, and its operators would give plain values.
        for name in ("__or__", "__and__", "__xor__", "__ror__", "__rand__", "__rxor__", "__invert__"):
            if name not in cls.__dict__:
                setattr(cls, name, Flag.__dict__[name])
        values = [member._value_ for member in cls]
        if values != sorted(values):
            cls._iter_member_ = cls._iter_member_by_def_

    @staticmethod
    def _generate_next_value_(name: str, start: int | None, count: int, last_values: list[int]) -> int:
        if count == 0:
            return 1 if start is None else start
        greatest = max(last_values)
        if not hasattr(greatest, "bit_length"):
            raise TypeError(f"invalid flag value {greatest!r}")
        return 2 ** greatest.bit_length()

    @classmethod
    def _iter_member_by_value_(cls, value: int) -> Iterator[Flag]:
        return (cls._value2member_map_.get(bit) for bit in _iter_bits_lsb(value & cls._flag_mask_))  # pyright: ignore[reportReturnType]

    _iter_member_ = _iter_member_by_value_

    @classmethod
    def _iter_member_by_def_(cls, value: int) -> Iterator[Flag]:
        return iter(sorted(cls._iter_member_by_value_(value), key=lambda member: member._sort_order_))

    @classmethod
    def _missing_(cls, value: Any) -> Flag | int:
        """Makes the member for a combination, and remembers it."""
        if not isinstance(value, int):
            raise ValueError(f"{value!r} is not a valid {cls.__qualname__}")
        mask, span, boundary = cls._flag_mask_, cls._all_bits_ + 1, cls._boundary_
        if not -span <= value < span or value & (span - 1 ^ mask):
            if boundary is EJECT:
                return value
            if boundary is STRICT:
                width = max(value.bit_length(), mask.bit_length())
                given, allowed = _binary(value, width), _binary(mask, width)
                raise ValueError(f"{cls!r} invalid value {value!r}\n    given {given}\n  allowed {allowed}")
            if boundary is CONFORM:
                value &= mask
            elif boundary is not KEEP:
                raise ValueError(f"{cls!r} unknown flag boundary {boundary!r}")
            elif value < 0:
                value += max(span, 2 ** value.bit_length())
        bits = value + span if value < 0 else value
        if (unknown := bits & ~mask) and boundary is not KEEP:
            raise ValueError(f"{cls.__name__}({bits!r}) -->  unknown values {unknown!r} [{_binary(unknown)}]")

        made: Any = object.__new__(cls) if cls._member_type_ is object else cls._member_type_.__new__(cls, bits)
        if not hasattr(made, "_value_"):
            made._value_ = bits
        made._name_ = _name_for(cls, bits)
        cls._value2member_map_[value] = made = cls._value2member_map_.setdefault(bits, made)
        return made

    def __contains__(self, other: Flag) -> bool:
        if isinstance(other, self.__class__):
            return self._value_ & other._value_ == other._value_
        names = f"{other.__class__.__qualname__!r} and {self.__class__.__qualname__!r}"
        raise TypeError(f"unsupported operand type(s) for 'in': {names}")

    def __iter__(self) -> Iterator[Flag]:
        return iter(self._iter_member_(self._value_))

    def __len__(self) -> int:
        return self._value_.bit_count()

    def __bool__(self) -> bool:
        return bool(self._value_)

    def __repr__(self) -> str:
        cls = self.__class__
        name = "" if self._name_ is None else f".{self._name_}"
        return f"<{cls.__name__}{name}: {(cls._value_repr_ or repr)(self._value_)}>"

    def __str__(self) -> str:
        return self.__class__.__name__ + (f"({self._value_!r})" if self._name_ is None else f".{self._name_}")

    def __invert__(self) -> Flag:
        if self._value_ is None:
            raise TypeError(f"'{self}' cannot be inverted")
        if self._inverted_ is None:
            allowed = -1 if self._boundary_ in (EJECT, KEEP) else self._singles_mask_
            self._inverted_ = self.__class__(~self._value_ & allowed)
        return self._inverted_

    __or__ = __ror__ = _operator("__or__", "|", lambda left, right: left | right)
    __and__ = __rand__ = _operator("__and__", "&", lambda left, right: left & right)
    __xor__ = __rxor__ = _operator("__xor__", "^", lambda left, right: left ^ right)


class IntFlag(int, ReprEnum, Flag, boundary=KEEP):  # pyright: ignore[reportArgumentType]
    """A flag whose members are ints too."""
