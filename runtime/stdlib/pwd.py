"""The password database, as /etc/passwd has it."""

from collections import namedtuple as _namedtuple

import _accounts

struct_passwd = _namedtuple("struct_passwd", "pw_name pw_passwd pw_uid pw_gid pw_gecos pw_dir pw_shell")
_accounts.show_module_in_repr(struct_passwd)


def getpwall() -> list[struct_passwd]:
    return [struct_passwd(*row) for row in _accounts.read_table("/etc/passwd", 7, (2, 3))]


def getpwnam(name: str, /) -> struct_passwd:
    _accounts.check_name("getpwnam", name)
    for entry in getpwall():
        if entry.pw_name == name:
            return entry
    raise KeyError(f"getpwnam(): name not found: {name!r}")


def getpwuid(uid: int, /) -> struct_passwd:
    _accounts.check_id("uid", uid)
    for entry in getpwall():
        if entry.pw_uid == uid:
            return entry
    raise KeyError(f"getpwuid(): uid not found: {uid}")
