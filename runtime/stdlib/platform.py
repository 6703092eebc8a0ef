"""Facts about the machine and the interpreter. CPython's own module would call every interpreter CPython."""

import os
import sys
from collections import namedtuple


class uname_result(namedtuple("uname_result", "system node release version machine processor")):
    __slots__ = ()


def uname() -> uname_result:
    sysname, node, release, version, machine = os.uname()
    return uname_result(sysname.removesuffix("_NT"), node, release, version, machine, "")


def system() -> str:
    return uname().system


def node() -> str:
    return uname().node


def release() -> str:
    return uname().release


def version() -> str:
    return uname().version


def machine() -> str:
    return uname().machine


def processor() -> str:
    return uname().processor


def platform(aliased: bool = False, terse: bool = False) -> str:
    return "-".join(part.replace(" ", "_") for part in (system(), release(), machine()) if part)


def system_alias(system: str, release: str, version: str) -> tuple[str, str, str]:
    return ("Windows" if system in ("win32", "win16") else system), release, version


def architecture(executable: str = sys.executable, bits: str = "", linkage: str = "") -> tuple[str, str]:
    return bits or "64bit", linkage


def python_implementation() -> str:
    return "py2js"


def python_version_tuple() -> tuple[str, ...]:
    return tuple(str(part) for part in sys.version_info[:3])


def python_version() -> str:
    return ".".join(python_version_tuple())


def python_build() -> tuple[str, str]:
    number, *date = sys.version.partition("(")[2].partition(")")[0].split(", ")
    return number, " ".join(date)


def python_compiler() -> str:
    return "py2js"


def python_branch() -> str:
    return sys._git[1]  # pyright: ignore[reportAttributeAccessIssue]


def python_revision() -> str:
    return sys._git[2]  # pyright: ignore[reportAttributeAccessIssue]


# Each of these gives its defaults when it cannot tell, as CPython's does.
def libc_ver(executable: str | None = None, lib: str = "", version: str = "", chunksize: int = 16384) -> tuple[str, str]:
    return lib, version


def mac_ver(release: str = "", versioninfo: tuple[str, ...] = ("", "", ""), machine: str = "") -> tuple:
    return release, versioninfo, machine


def win32_ver(release: str = "", version: str = "", csd: str = "", ptype: str = "") -> tuple[str, ...]:
    return release, version, csd, ptype


def win32_edition() -> str | None:
    return None


def win32_is_iot() -> bool:
    return False


def freedesktop_os_release() -> dict[str, str]:
    import shlex

    path = "/etc/os-release" if os.path.exists("/etc/os-release") else "/usr/lib/os-release"
    with open(path, encoding="utf-8") as file:
        settings = [word.partition("=") for word in shlex.split(file.read(), comments=True)]
    return {"NAME": "Linux", "ID": "linux", "PRETTY_NAME": "Linux"} | {name: value for name, _, value in settings}
