"""`enum.unique`."""

from enum import EnumType

# The function is shown under the name that it is imported from.
__name__ = "enum"


def describe_aliases(enumeration: EnumType) -> str:
    members = enumeration.__members__.items()
    return ", ".join([f"{name} -> {member.name}" for name, member in members if name != member.name])


def unique(enumeration: EnumType) -> EnumType:
    """A class decorator that refuses two names for one value."""
    if aliases := describe_aliases(enumeration):
        raise ValueError(f"duplicate values found in {enumeration!r}: {aliases}")
    return enumeration
