"""How members that stand for module constants are shown."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from enum import Enum, Flag

# These functions are pickled and shown under the name that they are imported from.
__name__ = "enum"


def _module_of(member: Enum) -> str:
    return member.__class__.__module__.rpartition(".")[2]


def global_enum_repr(self: Enum) -> str:
    return f"{_module_of(self)}.{self._name_}"


def global_flag_repr(self: Flag) -> str:
    module = _module_of(self)
    if self._name_ is None:
        return f"{module}.{global_str(self)}"
    return "|".join([part if part[0].isdigit() else f"{module}.{part}" for part in self._name_.split("|")])


def global_str(self: Enum) -> str:
    return f"{self.__class__.__name__}({self._value_!r})" if self._name_ is None else self._name_
