"""The node classes of `ast`."""

import _ast_node
import _ast_schema
from _ast_node import AST

PyCF_ONLY_AST = 0x400
PyCF_TYPE_COMMENTS = 0x1000
PyCF_ALLOW_TOP_LEVEL_AWAIT = 0x2000
PyCF_OPTIMIZED_AST = 0x8400

#: The name and type of each field, by the name of the class. `compile` converts trees by it.
_FIELDS: dict[str, list[list[str]]] = {}
#: The subclasses of each base class, in the order in which `compile` tries them.
_KINDS: dict[str, list[str]] = {}
_classes: dict[str, type[AST]] = {}


def _signature(name: str, fields: str) -> str:
    parts = [" ".join(reversed(field.split(":"))) for field in fields.split()]
    return f"{name}({', '.join(parts)})" if parts else name


def _define(name: str, base: type[AST], fields: str | None, doc: str) -> type[AST]:
    """`fields` is None for a base class."""
    pairs = [field.split(":") for field in (fields or "").split()]
    names = tuple(field for field, _ in pairs)
    namespace: dict[str, object] = {"_fields": names, "__match_args__": names, "__module__": "ast", "__doc__": doc}
    namespace |= {field: None for field, kind in pairs if kind.endswith("?")}
    if base is AST:
        position = ("lineno", "col_offset", "end_lineno", "end_col_offset")
        namespace["_attributes"] = position if name in _ast_schema.LOCATED else ()
    if _ast_schema.LOCATED.get(name):
        namespace |= {"end_lineno": None, "end_col_offset": None}
    if fields is not None:
        _FIELDS[name] = pairs
    _classes[name] = type(name, (base,), namespace)  # pyright: ignore[reportArgumentType]
    return _classes[name]


def _define_family(name: str, members: dict[str, str], separator: str) -> None:
    base = _define(name, AST, None, f"{name} = " + separator.join(_signature(*member) for member in members.items()))
    _KINDS[name] = list(members)
    for member, fields in members.items():
        _define(member, base, fields, _signature(member, fields))


def _annotation(kind: str) -> object:
    name = kind.rstrip("?*")
    item = _classes.get(name) or {"identifier": str, "string": str, "int": int, "constant": object}[name]
    return list[item] if kind.endswith("*") else item | None if kind.endswith("?") else item


def _define_all() -> None:
    for name, members in _ast_schema.FAMILIES.items():
        _define_family(name, members, f"\n{' ' * len(name)} | ")
    for name, words in _ast_schema.ENUMERATIONS.items():
        _define_family(name, dict.fromkeys(words.split(), ""), " | ")
    for name, fields in _ast_schema.RECORDS.items():
        _define(name, AST, fields, _signature(name, fields))
    for name, pairs in _FIELDS.items():
        cls = _classes[name]
        cls._field_types = cls.__annotations__ = {field: _annotation(kind) for field, kind in pairs}
    _ast_node.default_values[_classes["expr_context"]] = _classes["Load"]()


_define_all()
globals().update(_classes)
