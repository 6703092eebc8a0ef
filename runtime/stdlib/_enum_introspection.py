"""What `dir` and `inspect.signature` give for enums."""

import enum

TYPE_CHECKING = False
if TYPE_CHECKING:
    from inspect import Signature
    from typing import Any


def class_names(cls: Any) -> list[str]:
    special = "class contains doc getitem iter len members module name qualname init_subclass"
    names = {f"__{word}__" for word in special.split()} | set(cls._member_names_)
    if cls._new_member_ is not object.__new__:
        names.add("__new__")
    if cls._member_type_ is not object:
        names.update(dir(cls._member_type_))
    return sorted(names)


def member_names(member: enum.Enum) -> list[str]:
    """The public attributes, but not the other members."""
    cls: Any = type(member)
    names = set() if cls._member_type_ is object else set(object.__dir__(member))
    for namespace in [vars(member), *map(vars, cls.__mro__)]:
        for name, value in namespace.items():
            is_property = isinstance(value, enum.property)
            if name.startswith("_"):
                continue
            if name not in cls._member_map_ or (is_property and value.fget is not None):
                names.add(name)
            elif is_property:
                names.discard(name)
    return sorted(names | {"__class__", "__doc__", "__eq__", "__hash__", "__module__"})


def signature(cls: enum.EnumType) -> Signature:
    from inspect import Parameter, Signature

    if cls._member_names_:
        return Signature([Parameter("values", Parameter.VAR_POSITIONAL)])
    options = {"module": None, "qualname": None, "type": None, "start": 1, "boundary": None}
    return Signature(
        [
            Parameter("new_class_name", Parameter.POSITIONAL_ONLY),
            Parameter("names", Parameter.POSITIONAL_OR_KEYWORD),
            *[Parameter(name, Parameter.KEYWORD_ONLY, default=default) for name, default in options.items()],
        ]
    )
