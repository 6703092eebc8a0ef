"""Writing JSON."""

from _json_core import encode_basestring, encode_basestring_ascii, make_encoder, scalar_text, serialize

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any

INFINITY = float("inf")

c_make_encoder = make_encoder
c_encode_basestring = py_encode_basestring = encode_basestring
c_encode_basestring_ascii = py_encode_basestring_ascii = encode_basestring_ascii


class JSONEncoder:
    """Turns Python values into JSON text. Override `default` to support more types."""

    item_separator = ", "
    key_separator = ": "

    def __init__(
        self,
        *,
        skipkeys: bool = False,
        ensure_ascii: bool = True,
        check_circular: bool = True,
        allow_nan: bool = True,
        sort_keys: bool = False,
        indent: int | str | None = None,
        separators: tuple[str, str] | None = None,
        default: Callable[[Any], Any] | None = None,
    ) -> None:
        self.skipkeys, self.ensure_ascii, self.check_circular = skipkeys, ensure_ascii, check_circular
        self.allow_nan, self.sort_keys, self.indent = allow_nan, sort_keys, indent
        if separators is not None:
            self.item_separator, self.key_separator = separators
        elif indent is not None:
            self.item_separator = ","
        if default is not None:
            self.default = default  # type: ignore[assignment, method-assign]

    def default(self, o: Any) -> Any:
        """Return a value to write in place of `o`, which JSON has no form for."""
        raise TypeError(f"Object of type {o.__class__.__name__} is not JSON serializable")

    def encode(self, o: Any) -> str:
        """Return `o` as JSON text."""
        if isinstance(o, str):
            return encode_basestring_ascii(o) if self.ensure_ascii else encode_basestring(o)
        return "".join(self.iterencode(o, _one_shot=True))

    def iterencode(self, o: Any, _one_shot: bool = False) -> Iterable[str]:
        """Give `o` as JSON text in pieces, each made when it is asked for."""
        markers: dict[int, Any] | None = {} if self.check_circular else None
        quote = encode_basestring_ascii if self.ensure_ascii else encode_basestring
        indent = self.indent if self.indent is None or isinstance(self.indent, str) else " " * self.indent
        colon, comma, allow_nan = self.key_separator, self.item_separator, self.allow_nan
        # Setting `c_make_encoder` to None is how other code asks for the slow way.
        if _one_shot and c_make_encoder is not None:
            return (serialize(o, markers, self.default, quote, indent, colon, comma, self.sort_keys, self.skipkeys, allow_nan),)

        def float_text(number: float) -> str:
            return scalar_text(number, allow_nan)

        return _make_iterencode(
            markers, self.default, quote, indent, float_text, colon, comma, self.sort_keys, self.skipkeys, _one_shot
        )(o, 0)


def _make_iterencode(
    markers: dict[int, Any] | None,
    _default: Callable[[Any], Any],
    _encoder: Callable[[str], str],
    _indent: str | None,
    _floatstr: Callable[[float], str],
    _key_separator: str,
    _item_separator: str,
    _sort_keys: bool,
    _skipkeys: bool,
    _one_shot: bool,
) -> Callable[[Any, int], Iterator[str]]:
    """Private in name only: packages call it with their own way to write floats."""

    def unquoted(value: Any) -> str | None:
        return _floatstr(value) if isinstance(value, float) else scalar_text(value, True)

    def margin(level: int) -> str:
        return "" if _indent is None else "\n" + _indent * level

    def list_parts(items: Any, level: int) -> Iterator[tuple[list[str], Any, Any]]:
        lead, separator = "[" + margin(level), _item_separator + margin(level)
        for position, item in enumerate(items):
            yield [separator if position else lead], position, item

    def dict_parts(mapping: Any, level: int) -> Iterator[tuple[list[str], Any, Any]]:
        lead = margin(level)
        separator = _item_separator + lead
        for key, item in sorted(mapping.items()) if _sort_keys else mapping.items():
            name = key if isinstance(key, str) else unquoted(key)
            if name is not None:
                label = [_encoder(name), _key_separator]
                yield [lead, *label] if lead else label, name, item
                lead = separator
            elif not _skipkeys:
                raise TypeError(f"keys must be str, int, float, bool or None, not {key.__class__.__name__}")

    def pieces(value: Any, level: int) -> Iterator[str]:
        text = _encoder(value) if isinstance(value, str) else unquoted(value)
        is_list, is_dict = isinstance(value, (list, tuple)), isinstance(value, dict)
        if text is None and (is_list or is_dict) and not value:
            text = "[]" if is_list else "{}"
        if text is not None:
            yield text
            return
        if markers is not None:
            if id(value) in markers:
                raise ValueError("Circular reference detected")
            markers[id(value)] = value
        if is_dict:
            yield "{"
        nested = is_list or is_dict
        parts = (list_parts if is_list else dict_parts)(value, level + 1) if nested else [([], None, _default(value))]
        written = False
        for leads, place, item in parts:
            written = True
            try:
                if not is_list:
                    yield from leads
                text = _encoder(item) if isinstance(item, str) else unquoted(item)
                if is_list:
                    yield leads[0] + (text or "")
                elif text is not None:
                    yield text
                if text is None:
                    yield from pieces(item, level + nested)
            except GeneratorExit:
                raise
            except BaseException as error:
                part = f"item {place!r}" if nested else "object"
                error.add_note(f"when serializing {type(value).__name__} {part}")
                raise
        if nested:
            if written and _indent is not None:
                yield margin(level)
            yield "]" if is_list else "}"
        if markers is not None:
            del markers[id(value)]

    return pieces


def __getattr__(name: str) -> object:
    # Encoders in other packages use these. Making them on demand keeps `re` out of most programs.
    if name == "ESCAPE_DCT":
        return {character: encode_basestring(character)[1:-1] for character in ["\\", '"', *map(chr, range(32))]}
    patterns = {"ESCAPE": r'[\x00-\x1f\\"]', "ESCAPE_ASCII": r'([\\"]|[^ -~])'}
    if name not in patterns:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import re

    return re.compile(patterns[name])
