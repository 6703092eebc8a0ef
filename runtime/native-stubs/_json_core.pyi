from collections.abc import Callable, Sequence
from typing import Any

type _Scanner = Callable[[str, int], tuple[Any, int]]
type _Hook = Callable[[Any], Any] | None

def make_scanner(context: object) -> _Scanner: ...
def py_make_scanner(context: object) -> _Scanner: ...
def scanstring(s: str, end: int, strict: bool = True) -> tuple[str, int]: ...
def JSONArray(s_and_end: tuple[str, int], scan_once: _Scanner) -> tuple[list[Any], int]: ...
def JSONObject(
    s_and_end: tuple[str, int],
    strict: bool,
    scan_once: _Scanner,
    object_hook: _Hook,
    object_pairs_hook: _Hook,
    memo: dict[str, str] | None = None,
) -> tuple[Any, int]: ...
def skip_space(string: str, idx: int, /) -> int: ...
def encode_basestring(s: str, /) -> str: ...
def encode_basestring_ascii(s: str, /) -> str: ...
def make_encoder(
    markers: dict[int, Any] | None,
    default: Callable[[Any], Any],
    encoder: Callable[[str], str],
    indent: str | None,
    key_separator: str,
    item_separator: str,
    sort_keys: bool,
    skipkeys: bool,
    allow_nan: bool,
) -> Callable[[Any, int], Sequence[str]]: ...

# The options are the arguments of `make_encoder`.
def serialize(obj: object, /, *options: object) -> str: ...

# Gives None for what is not a number, a bool or None.
def scalar_text(obj: object, allow_nan: bool, /) -> Any: ...
