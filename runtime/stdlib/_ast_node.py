"""The base class of the nodes in `ast`."""

from types import GenericAlias, UnionType

REPR_DEPTH = 3


def _deprecated(message: str) -> None:
    import warnings

    warnings.warn(message, DeprecationWarning, stacklevel=3)


class AST:
    __module__ = "ast"
    _fields: tuple[str, ...] = ()
    _attributes: tuple[str, ...] = ()
    __match_args__: tuple[str, ...] = ()
    _field_types: dict[str, object]

    def __init__(self, /, *args: object, **keywords: object) -> None:
        cls = type(self)
        fields = cls._fields
        if len(args) > len(fields):
            plural = "" if len(fields) == 1 else "s"
            raise TypeError(f"{cls.__name__} constructor takes at most {len(fields)} positional argument{plural}")
        for name, value in zip(fields, args):
            setattr(self, name, value)
        missing = list(fields[len(args) :])
        for name, value in keywords.items():
            if name in missing:
                missing.remove(name)
            elif name in fields:
                raise TypeError(f"{cls.__name__} got multiple values for argument {name!r}")
            elif name not in cls._attributes:
                _deprecated(
                    f"{cls.__name__}.__init__ got an unexpected keyword argument {name!r}. Support for arbitrary "
                    "keyword arguments is deprecated and will be removed in Python 3.15."
                )
            setattr(self, name, value)
        types = getattr(cls, "_field_types", None)
        if types is None:
            return
        for name in missing:
            if name not in types:
                _deprecated(
                    f"Field {name!r} is missing from {cls.__name__}._field_types. "
                    "This will become an error in Python 3.15."
                )
            elif isinstance(types[name], GenericAlias):
                setattr(self, name, [])
            elif types[name] in default_values:
                setattr(self, name, default_values[types[name]])
            elif not isinstance(types[name], UnionType):
                _deprecated(
                    f"{cls.__name__}.__init__ missing 1 required positional argument: {name!r}. "
                    "This will become an error in Python 3.15."
                )

    def __reduce__(self) -> tuple[object, ...]:
        # The placeholders only keep the constructor from warning: the state replaces them.
        state = self.__dict__
        given = next((i for i, name in enumerate(self._fields) if name not in state), len(self._fields))
        return type(self), (None,) * given, state

    def __replace__(self, /, **changes: object) -> "AST":
        cls = type(self)
        known = (*cls._fields, *cls._attributes)
        for name in changes:
            if name not in known:
                raise TypeError(f"{cls.__name__}.__replace__ got an unexpected keyword argument {name!r}.")
        values = {name: value for name, value in self.__dict__.items() if name in known} | changes
        types = getattr(cls, "_field_types", {})
        absent = [name for name in cls._fields if name not in values and name not in cls._attributes]
        missing = sorted(repr(name) for name in absent if not isinstance(types.get(name), UnionType))
        if missing:
            count = f"{len(missing)} keyword argument{'' if len(missing) == 1 else 's'}"
            raise TypeError(f"{cls.__name__}.__replace__ missing {count}: {', '.join(missing)}.")
        return cls(**values)

    def __repr__(self) -> str:
        return _summary(self, REPR_DEPTH, ())


#: What a field of each of these types holds when the constructor is not given it.
default_values: dict[type, AST] = {}


def _summary(value: object, depth: int, around: tuple[AST, ...]) -> str:
    if not isinstance(value, AST):
        return repr(value)
    name = type(value).__name__
    if depth <= 0 or any(value is outer for outer in around):
        return f"{name}(...)"
    fields = (f"{field}={_field_summary(getattr(value, field), depth - 1, (*around, value))}" for field in value._fields)
    return f"{name}({', '.join(fields)})"


def _field_summary(value: object, depth: int, around: tuple[AST, ...]) -> str:
    if not isinstance(value, (list, tuple)) or not value:
        return _summary(value, depth, around)
    ends = [_summary(item, depth, around) for item in (*value[:1], *value[1:][-1:])]
    items = (", ..., " if len(value) > 2 else ", ").join(ends)
    return f"[{items}]" if isinstance(value, list) else f"({items})"
