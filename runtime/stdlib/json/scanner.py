"""Scanners: functions that parse one JSON value at an index of a document."""

from _json_core import make_scanner
from _json_core import py_make_scanner as py_make_scanner

__all__ = ["make_scanner"]

c_make_scanner = make_scanner


def __getattr__(name: str) -> object:
    if name != "NUMBER_RE":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import re

    return re.compile(r"(-?(?:0|[1-9][0-9]*))(\.[0-9]+)?([eE][-+]?[0-9]+)?", re.X | re.M | re.S)
