"""Reading annotations in any format (PEP 749). Compiled annotations carry their source, so none of it needs bytecode."""

from _annotationlib import (
    ForwardRef,
    annotations_to_string,
    call_annotate_function,
    call_evaluate_function,
    get_annotate_from_class_namespace,
    type_repr,
)
from enum import IntEnum

from _typinglib.reading import read_annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = [
    "Format",
    "ForwardRef",
    "annotations_to_string",
    "call_annotate_function",
    "call_evaluate_function",
    "get_annotate_from_class_namespace",
    "get_annotations",
    "type_repr",
]


class Format(IntEnum):
    VALUE = 1
    VALUE_WITH_FAKE_GLOBALS = 2
    FORWARDREF = 3
    STRING = 4


def _innermost(function: Any) -> object:
    """The function behind any wrappers and partial applications."""
    if hasattr(function, "__wrapped__"):
        return _innermost(function.__wrapped__)
    is_partial = any((cls.__module__, cls.__name__) == ("functools", "partial") for cls in type(function).__mro__)
    return _innermost(function.func) if is_partial else function


def get_annotations(
    obj: object,
    *,
    globals: dict[str, object] | None = None,
    locals: dict[str, object] | None = None,
    eval_str: bool = False,
    format: Format = Format.VALUE,
) -> dict[str, object]:
    """A new dict of the annotations of a class, a module or a callable."""
    if eval_str and format != Format.VALUE:
        raise ValueError("eval_str=True is only supported with format=Format.VALUE")
    found = read_annotations(obj, format)
    if not eval_str:
        return found
    if globals is None and callable(obj):
        globals = getattr(_innermost(obj), "__globals__", None)
    return {
        name: ForwardRef(value.lstrip(" \t")).evaluate(globals=globals, locals=locals, owner=obj)
        if isinstance(value, str)
        else value
        for name, value in found.items()
    }
