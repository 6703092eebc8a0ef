"""What `NamedTuple` and `TypedDict` share: a class body's annotations become fields."""

from _annotationlib import (
    FORWARDREF,
    STRING,
    VALUE,
    annotations_to_string,
    call_annotate_function,
    get_annotate_from_class_namespace,
)
from typing import Any, _warn_deprecated


class Omitted:
    def __repr__(self) -> str:
        return "<sentinel>"


OMITTED = Omitted()


class Fields:
    """The annotations of a class namespace, in any format, with each type passed through `check(name, type)`."""

    def __init__(self, namespace: dict[str, Any], check: Any, owner: type | None = None) -> None:
        self.written = namespace.get("__annotations__")
        self.annotate = get_annotate_from_class_namespace(namespace) if self.written is None else None
        self.check = check
        self.owner = owner

    def read(self, format: int) -> dict[str, Any]:
        if self.annotate is not None:
            found = call_annotate_function(self.annotate, format, owner=self.owner)
        elif format in (VALUE, FORWARDREF, STRING):
            found = self.written or {}
        else:
            raise NotImplementedError(format)
        if format == STRING:
            return annotations_to_string(found)
        return {name: self.check(name, annotation) for name, annotation in found.items()}


def warn_of_no_fields(factory: str, typename: str, fields: object, empty: list[Any] | dict[str, Any]) -> None:
    fault = "Passing `None` as" if fields is None else "Failing to pass a value for"
    _warn_deprecated(
        f"{fault} the 'fields' parameter is deprecated and will be disallowed in Python 3.15. "
        f"To create a {factory} class with 0 fields using the functional syntax, "
        f"pass an empty {'list' if empty == [] else 'dictionary'}, e.g. `{typename} = {factory}({typename!r}, {empty})`.",
        stacklevel=3,
    )
