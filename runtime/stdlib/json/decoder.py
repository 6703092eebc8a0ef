"""Reading JSON."""

from _json_core import JSONArray, JSONObject, scanstring, skip_space

from . import scanner

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    type Hook = Callable[[Any], Any] | None

__all__ = ["JSONDecodeError", "JSONDecoder"]

NaN, PosInf, NegInf = float("nan"), float("inf"), float("-inf")
WHITESPACE_STR = " \t\n\r"
BACKSLASH = dict(zip('"\\/bfnrt', '"\\/\b\f\n\r\t'))
_CONSTANTS = {"-Infinity": NegInf, "Infinity": PosInf, "NaN": NaN}

c_scanstring = py_scanstring = scanstring


class JSONDecodeError(ValueError):
    """What is wrong (`msg`) in a document (`doc`), and where (`pos`, `lineno`, `colno`)."""

    def __init__(self, msg: str, doc: str, pos: int) -> None:
        self.msg, self.doc, self.pos = msg, doc, pos
        self.lineno = 1 + doc.count("\n", 0, pos)
        self.colno = pos - doc.rfind("\n", 0, pos)
        ValueError.__init__(self, f"{msg}: line {self.lineno} column {self.colno} (char {pos})")

    def __reduce__(self) -> tuple[type, tuple[str, str, int]]:
        return type(self), (self.msg, self.doc, self.pos)


class JSONDecoder:
    """Turns JSON text into Python values, through optional hooks for objects and numbers."""

    def __init__(
        self,
        *,
        object_hook: Hook = None,
        parse_float: Hook = None,
        parse_int: Hook = None,
        parse_constant: Hook = None,
        strict: bool = True,
        object_pairs_hook: Hook = None,
    ) -> None:
        self.object_hook, self.object_pairs_hook = object_hook, object_pairs_hook
        self.parse_float, self.parse_int = parse_float or float, parse_int or int
        self.parse_constant = parse_constant or _CONSTANTS.__getitem__
        self.strict = strict
        self.parse_object, self.parse_array, self.parse_string = JSONObject, JSONArray, scanstring
        self.memo: dict[str, str] = {}
        self.scan_once = scanner.make_scanner(self)

    def decode(self, s: str, _w: object = None) -> Any:
        """Parse a document that holds exactly one value."""
        value, end = self.raw_decode(s, idx=skip_space(s, 0))
        if end != len(s) and (end := skip_space(s, end)) != len(s):
            raise JSONDecodeError("Extra data", s, end)
        return value

    def raw_decode(self, s: str, idx: int = 0) -> tuple[Any, int]:
        """Parse the value that starts at `idx`. Return it, and the index at which it ends."""
        try:
            return self.scan_once(s, idx)
        except StopIteration as stop:
            raise JSONDecodeError("Expecting value", s, stop.value) from None


def __getattr__(name: str) -> object:
    # Subclasses in other packages use these. Making them on demand keeps `re` out of most programs.
    patterns = {"WHITESPACE": r"[ \t\n\r]*", "STRINGCHUNK": r'(.*?)(["\\\x00-\x1f])', "HEXDIGITS": "[0-9A-Fa-f]{4}"}
    if name != "FLAGS" and name not in patterns:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import re

    flags = re.X | re.M | re.S
    return flags if name == "FLAGS" else re.compile(patterns[name], flags)
