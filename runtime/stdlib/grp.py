"""The group database, as /etc/group has it."""

from collections import namedtuple as _namedtuple

import _accounts

struct_group = _namedtuple("struct_group", "gr_name gr_passwd gr_gid gr_mem")
_accounts.show_module_in_repr(struct_group)


def getgrall() -> list[struct_group]:
    rows = _accounts.read_table("/etc/group", 4, (2,))
    return [struct_group(name, word, gid, users.split(",") if users else []) for name, word, gid, users in rows]


def getgrnam(name: str) -> struct_group:
    _accounts.check_name("getgrnam", name)
    for entry in getgrall():
        if entry.gr_name == name:
            return entry
    raise KeyError(f"getgrnam(): name not found: {name!r}")


def getgrgid(id: int) -> struct_group:
    _accounts.check_id("gid", id)
    for entry in getgrall():
        if entry.gr_gid == id:
            return entry
    raise KeyError(f"getgrgid(): gid not found: {id}")
