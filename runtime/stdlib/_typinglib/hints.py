"""`get_type_hints`: annotations with their strings and forward references evaluated."""

import sys
from _annotationlib import FORWARDREF, STRING, VALUE, ForwardRef
from _types import GenericAlias, ModuleType
from typing import (
    Any,
    NotRequired,
    ReadOnly,
    Required,
    Union,
    Unpack,
    _AnnotatedAlias,  # pyright: ignore[reportAttributeAccessIssue]
    _GenericAlias,  # pyright: ignore[reportAttributeAccessIssue]
    _type_convert,  # pyright: ignore[reportAttributeAccessIssue]
    _warn_deprecated,  # pyright: ignore[reportAttributeAccessIssue]
    get_args,
)

from _typinglib.reading import read_annotations

__name__ = "typing"

_NO_NAMES: frozenset[str] = frozenset()


def _map_arguments(hint: Any, convert: Any) -> Any:
    """The same alias or union over converted arguments. Anything else is left as it is."""
    if not isinstance(hint, (_GenericAlias, GenericAlias, Union)):
        return hint
    args = tuple([convert(arg) for arg in hint.__args__])
    if args == hint.__args__:
        return hint
    if isinstance(hint, Union):
        return Union[args]
    return hint.copy_with(args) if isinstance(hint, _GenericAlias) else GenericAlias(hint.__origin__, args)


def _strip_annotations(hint: Any) -> Any:
    qualified = isinstance(hint, _GenericAlias) and hint.__origin__ in (Required, NotRequired, ReadOnly)
    if qualified or isinstance(hint, _AnnotatedAlias):
        return _strip_annotations(hint.__args__[0])
    return _map_arguments(hint, _strip_annotations)


def _reference(source: str, **options: Any) -> ForwardRef:
    _type_convert(source)  # Refuses what is not an expression.
    return ForwardRef(source, **options)


def _with_references(alias: Any, within: ForwardRef | None) -> Any:
    """`list["Node"]` keeps its string, where `List["Node"]` makes a forward reference of it."""
    place = {} if within is None else {"module": within.__forward_module__, "owner": within.__owner__}

    def convert(arg: Any) -> Any:
        return _reference(arg, **place) if isinstance(arg, str) else arg

    written = get_args(alias)
    if written is alias.__args__:
        remade = alias.__origin__[tuple(map(convert, written))]
    else:
        remade = alias.__origin__[list(map(convert, written[0])), convert(written[1])]
    return Unpack[remade] if alias.__unpacked__ else remade


def _module_dict(name: str) -> dict[str, Any] | None:
    return getattr(sys.modules.get(name), "__dict__", None)


class _Evaluation:
    """Replaces the forward references in a hint, at any depth."""

    def __init__(self, globalns: Any, localns: Any, type_params: Any, owner: Any, format: int | None) -> None:
        self.globalns = globalns
        self.localns = localns
        self.type_params = type_params
        self.owner = owner
        self.format = VALUE if format is None else format

    def of_hint(self, hint: Any, active: frozenset[str], within: ForwardRef | None = None) -> Any:
        if isinstance(hint, ForwardRef):
            return self.of_reference(hint, active)
        if isinstance(hint, GenericAlias):
            hint = _with_references(hint, within)
        return _map_arguments(hint, lambda arg: self.of_hint(arg, active))

    def of_reference(self, reference: ForwardRef, active: frozenset[str]) -> Any:
        """`active` holds the references that are being expanded, which a recursive alias meets again."""
        source = reference.__forward_arg__
        if self.format == STRING:
            return source
        if source in active:
            return reference
        value = reference.evaluate(
            globals=self.globalns,
            locals=self.localns,
            type_params=self.type_params,
            owner=self.owner,
            format=self.format,
        )
        if isinstance(value, ForwardRef) and self.format == FORWARDREF:
            return value
        if isinstance(value, str):
            value = _reference(
                value,
                module=reference.__forward_module__,
                owner=self.owner or reference.__owner__,
                is_argument=reference.__forward_is_argument__,
                is_class=reference.__forward_is_class__,
            )
        return self.of_hint(value, active | {source}, reference)


class _HintEvaluation(_Evaluation):
    """A reference that names its module, as an inherited key of a TypedDict does, is evaluated there."""

    def of_reference(self, reference: ForwardRef, active: frozenset[str]) -> Any:
        globalns = self.globalns
        if reference.__forward_module__ is not None and not active:
            globalns = _module_dict(reference.__forward_module__)
            if globalns is not None and (params := getattr(self.owner, "__type_params__", ())):
                globalns = globalns | {param.__name__: param for param in params}
        return _Evaluation(globalns, self.localns, (), self.owner, self.format).of_reference(reference, active)


def evaluate_forward_ref(
    forward_ref: ForwardRef,
    *,
    owner: Any = None,
    globals: dict[str, Any] | None = None,
    locals: Any = None,
    type_params: tuple[Any, ...] | None = None,
    format: int | None = None,
    _recursive_guard: frozenset[str] = _NO_NAMES,
) -> Any:
    """Evaluate a forward reference, and those in its value."""
    owner = forward_ref.__owner__ if owner is None else owner
    return _Evaluation(globals, locals, type_params, owner, format).of_reference(forward_ref, _recursive_guard)


def _warn_of_no_type_params(function: str) -> None:
    _warn_deprecated(
        f"Failing to pass a value to the 'type_params' parameter of {function!r} is deprecated, as it leads to "
        f"incorrect behaviour when calling {function} on a stringified annotation that references a PEP 695 type "
        "parameter. It will be disallowed in Python 3.15.",
        stacklevel=3,
    )


def _eval_type(
    t: Any,
    globalns: Any,
    localns: Any,
    type_params: Any = ...,
    *,
    recursive_guard: frozenset[str] = _NO_NAMES,
    format: int | None = None,
    owner: Any = None,
    prefer_fwd_module: bool = False,
) -> Any:
    if type_params is ...:
        _warn_of_no_type_params("typing._eval_type")
        type_params = ()
    kind = _HintEvaluation if prefer_fwd_module else _Evaluation
    return kind(globalns, localns, type_params, owner, format).of_hint(t, recursive_guard)


def evaluate_privately(reference: ForwardRef, globalns: Any, localns: Any, type_params: Any, guard: Any) -> Any:
    """`ForwardRef._evaluate`, which older packages call."""
    if type_params is None:
        _warn_of_no_type_params("typing.ForwardRef._evaluate")
    _warn_deprecated(
        "ForwardRef._evaluate is a private API and is retained for compatibility, but will be removed in "
        "Python 3.16. Use ForwardRef.evaluate() or typing.evaluate_forward_ref() instead."
    )
    return _Evaluation(globalns, localns, type_params or (), None, None).of_reference(reference, frozenset(guard))


def _scopes_of(obj: Any, globalns: Any, localns: Any) -> tuple[Any, Any]:
    if isinstance(obj, type):
        module = _module_dict(obj.__module__) or {}
        if globalns is None and localns is None:
            # The module's names come before the class's, or `date: date = None` would find the default.
            return dict(vars(obj)), module
        return module if globalns is None else globalns, dict(vars(obj)) if localns is None else localns
    if globalns is None:
        while not isinstance(obj, ModuleType) and hasattr(obj, "__wrapped__"):
            obj = obj.__wrapped__
        globalns = obj.__dict__ if isinstance(obj, ModuleType) else getattr(obj, "__globals__", {})
    return globalns, globalns if localns is None else localns


def _own_hints(obj: Any, owner: Any, globalns: Any, localns: Any, format: int) -> dict[str, Any]:
    hints = read_annotations(obj, format)
    if format == STRING or not hints:
        return hints
    is_class = isinstance(obj, type)
    globalns, localns = _scopes_of(obj, globalns, localns)
    params = {p.__name__: p for p in getattr(obj, "__type_params__", ()) if not (is_class and p.__name__ in globalns)}
    if params:
        globalns = {**globalns, **params}
        localns = {name: value for name, value in localns.items() if name not in params}
    evaluation = _HintEvaluation(globalns, localns, (), owner, format)
    for name, hint in hints.items():
        if isinstance(hint, str):
            hint = _reference(hint, is_argument=not is_class and not isinstance(obj, ModuleType), is_class=is_class)
        value = evaluation.of_hint(hint, _NO_NAMES)
        hints[name] = type(None) if value is None else value
    return hints


def get_type_hints(
    obj: Any,
    globalns: dict[str, Any] | None = None,
    localns: Any = None,
    include_extras: bool = False,
    *,
    format: int | None = None,
) -> dict[str, Any]:
    """The annotations of an object, evaluated. Those of a class include its bases'."""
    if getattr(obj, "__no_type_check__", None):
        return {}
    hints: dict[str, Any] = {}
    for part in reversed(obj.__mro__) if isinstance(obj, type) else [obj]:
        hints |= _own_hints(part, obj, globalns, localns, VALUE if format is None else format)
    return hints if include_extras else {name: _strip_annotations(hint) for name, hint in hints.items()}
