"""JSON, with the interface of CPython's module."""

from .decoder import JSONDecodeError, JSONDecoder
from .encoder import JSONEncoder

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

__version__ = "2.0.9"
__all__ = ["dump", "dumps", "load", "loads", "JSONDecoder", "JSONDecodeError", "JSONEncoder"]  # noqa: RUF022

_default_encoder = JSONEncoder()
_default_decoder = JSONDecoder()

# A subclass of JSONEncoder is always given all of these, and a subclass of JSONDecoder only those that are set.
_ENCODER_DEFAULTS = {
    "skipkeys": False,
    "ensure_ascii": True,
    "check_circular": True,
    "allow_nan": True,
    "indent": None,
    "separators": None,
    "default": None,
    "sort_keys": False,
}
_DECODER_HOOKS = ("object_hook", "object_pairs_hook", "parse_float", "parse_int", "parse_constant")


def _encoder(cls: type[JSONEncoder] | None, options: dict[str, Any]) -> JSONEncoder:
    if cls is not None:
        return cls(**(_ENCODER_DEFAULTS | options))
    return JSONEncoder(**options) if options else _default_encoder


def dump(obj: Any, fp: IO[str], *, cls: type[JSONEncoder] | None = None, **kw: Any) -> None:
    """Write `obj` as JSON to a text file. The options are those of JSONEncoder."""
    encoder = _encoder(cls, kw)
    if cls is None and type(fp).__module__ == "_io":
        try:
            text = encoder.encode(obj)
        except Exception:
            pass  # Fail again below, after writing what comes before the fault.
        else:
            fp.write(text)
            return
    for piece in encoder.iterencode(obj):
        fp.write(piece)


def dumps(obj: Any, *, cls: type[JSONEncoder] | None = None, **kw: Any) -> str:
    """Return `obj` as JSON text. The options are those of JSONEncoder."""
    return _encoder(cls, kw).encode(obj)


def detect_encoding(b: bytes | bytearray) -> str:
    """Tell by a byte order mark, or else by where the zero bytes of the first, ASCII, character are."""
    for mark, name in (b"\0\0\xfe\xff", "utf-32"), (b"\xff\xfe\0\0", "utf-32"), (b"\xef\xbb\xbf", "utf-8-sig"):
        if b.startswith(mark):
            return name
    if b.startswith((b"\xfe\xff", b"\xff\xfe")):
        return "utf-16"
    if len(b) in (0, 1, 3) or (b[0] and b[1]):
        return "utf-8"
    if b[0]:
        return "utf-32-le" if b[2:4] == b"\0\0" else "utf-16-le"
    return "utf-32-be" if len(b) > 2 and not b[1] else "utf-16-be"


def load(fp: IO[Any], *, cls: type[JSONDecoder] | None = None, **kw: Any) -> Any:
    """Read one JSON document from a text or binary file. The options are those of JSONDecoder."""
    return loads(fp.read(), cls=cls, **kw)


def loads(s: str | bytes | bytearray, *, cls: type[JSONDecoder] | None = None, **kw: Any) -> Any:
    """Parse one JSON document. The options are those of JSONDecoder."""
    if isinstance(s, str):
        if s.startswith("\ufeff"):
            raise JSONDecodeError("Unexpected UTF-8 BOM (decode using utf-8-sig)", s, 0)
    elif isinstance(s, (bytes, bytearray)):
        s = s.decode(detect_encoding(s), "surrogatepass")
    else:
        raise TypeError(f"the JSON object must be str, bytes or bytearray, not {s.__class__.__name__}")
    if cls is None and not kw:
        return _default_decoder.decode(s)
    options: dict[str, Any] = {
        name: value for name, value in kw.items() if value is not None or name not in _DECODER_HOOKS
    }
    return (cls or JSONDecoder)(**options).decode(s)
