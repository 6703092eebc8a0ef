"""Python's values as parameters, and the converters for the way back."""

from collections.abc import Callable

from _sqlite3.constants import PARSE_COLNAMES
from _sqlite3.errors import ProgrammingError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

type Converter = Callable[[bytes], object]

NATIVE = frozenset((int, float, str, bytearray))
MISSING = object()

adapters: dict[tuple[type, object], Callable[[object], object]] = {}
converters: dict[str, Converter] = {}
adapted_natives: set[type] = set()


class PrepareProtocol:
    __module__ = "sqlite3"


def register_adapter(type: type, adapter: Callable[[object], object], /) -> None:
    adapters[type, PrepareProtocol] = adapter
    if type in NATIVE:
        adapted_natives.add(type)


def register_converter(typename: str, converter: Converter, /) -> None:
    converters[require_text(typename, "register_converter() argument 1").upper()] = converter


def require_text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{what} must be str, not {'None' if value is None else type(value).__name__}")
    return str.__str__(value)


def adapt(obj: object, proto: object = PrepareProtocol, alt: object = MISSING, /) -> object:
    if (adapter := adapters.get((type(obj), proto))) is not None:
        return adapter(obj)
    for hook, argument in ((getattr(proto, "__adapt__", None), obj), (getattr(obj, "__conform__", None), proto)):
        if hook is not None:
            try:
                if (adapted := hook(argument)) is not None:
                    return adapted
            except TypeError:
                pass
    if alt is MISSING:
        raise ProgrammingError("can't adapt")
    return alt


def by_name(names: list[str | None], parameters: dict[str, object]) -> list[object]:
    values = []
    for number, name in enumerate(names, 1):
        if name is None:
            raise ProgrammingError(
                f"Binding {number} has no name, but you supplied a dictionary (which has only names)."
            )
        try:
            values.append(parameters[name[1:]])
        except LookupError:
            raise ProgrammingError(f"You did not supply a value for binding parameter :{name[1:]}.") from None
    return values


def by_position(names: list[str | None], parameters: Sequence[object]) -> list[object]:
    if len(parameters) != len(names):
        raise ProgrammingError(
            "Incorrect number of bindings supplied. "
            f"The current statement uses {len(names)}, and there are {len(parameters)} supplied."
        )
    for number, name in enumerate(names, 1):
        if name is not None and name[0] != "?":
            raise ProgrammingError(
                f"Binding {number} ('{name}') is a named parameter, but you supplied a sequence which requires "
                "nameless (qmark) placeholders."
            )
    return [parameters[index] for index in range(len(names))]


def bound_values(names: list[str | None], parameters: Any) -> list[object]:
    if isinstance(parameters, dict):
        values = by_name(names, parameters)
    elif hasattr(type(parameters), "__getitem__"):
        values = by_position(names, parameters)
    else:
        raise ProgrammingError("parameters are of unsupported type")
    return [
        value if type(value) in NATIVE and not adapted_natives else adapt(value, PrepareProtocol, value)
        for value in values
    ]


def converter_for(name: str, declared: str, detect_types: int) -> Converter | None:
    """A column is typed by its name, as `total [decimal]`, or by the first word of its declaration."""
    if detect_types & PARSE_COLNAMES:
        inside, bracket, _ = name.partition("[")[2].partition("]")
        if bracket and (converter := converters.get(inside.rpartition("[")[2].upper())) is not None:
            return converter
    return converters.get(declared.partition(" ")[0].partition("(")[0].upper()) if declared else None
