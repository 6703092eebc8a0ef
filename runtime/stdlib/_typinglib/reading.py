"""Choosing between an object's `__annotations__` and its `__annotate__`."""

from _annotationlib import FORWARDREF, STRING, VALUE, annotations_to_string, call_annotate_function


def _stored(obj: object) -> dict[str, object] | None:
    if isinstance(obj, type):
        # Through `type` itself, so that a metaclass's own annotations cannot stand in for those of the class.
        try:
            found = type.__dict__["__annotations__"].__get__(obj)
        except AttributeError:
            return None
    else:
        found = getattr(obj, "__annotations__", None)
    if found is None or isinstance(found, dict):
        return found
    raise ValueError(f"{obj!r}.__annotations__ is neither a dict nor None")


def _computed(obj: object, format: int) -> dict[str, object] | None:
    annotate = getattr(obj, "__annotate__", None)
    if annotate is None:
        return None
    found = call_annotate_function(annotate, format, owner=obj)
    if isinstance(found, dict):
        return found
    raise ValueError(f"{obj!r}.__annotate__ returned a non-dict")


def _stored_if_resolved(obj: object) -> dict[str, object] | None:
    try:
        return _stored(obj)
    except Exception:
        return None


def _stored_as_text(obj: object) -> dict[str, object] | None:
    found = _stored(obj)
    return found and annotations_to_string(found)


def read_annotations(obj: object, format: int) -> dict[str, object]:
    def computed(obj: object) -> dict[str, object] | None:
        return _computed(obj, format)

    if format == VALUE:
        sources = [_stored, computed]
    elif format == FORWARDREF:
        sources = [_stored_if_resolved, computed, _stored]
    elif format == STRING:
        sources = [computed, _stored_as_text]
    elif format == VALUE + 1:
        raise ValueError("The VALUE_WITH_FAKE_GLOBALS format is for internal use only")
    else:
        raise ValueError(f"Unsupported format {format!r}")
    for source in sources:
        if (found := source(obj)) is not None:
            return dict(found)
    if callable(obj):
        return {}
    raise TypeError(f"{obj!r} does not have annotations")
