"""`enum.unique`."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from enum import Enum

# The function is shown under the name that it is imported from.
__name__ = "enum"


def describe_aliases(enumeration: type[Enum]) -> str:
    members = enumeration.__members__.items()
    return ", ".join([f"{name} -> {member.name}" for name, member in members if name != member.name])


def unique(enumeration: type[Enum]) -> type[Enum]:
    """A class decorator that refuses two names for one value."""
    if aliases := describe_aliases(enumeration):
        raise ValueError(f"duplicate values found in {enumeration!r}: {aliases}")
    return enumeration
