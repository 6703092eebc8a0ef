"""The `marshal` format for plain data, which is what `cProfile` and `pstats` keep their files in."""

import struct
from typing import BinaryIO

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONSTANTS = {b"N": None, b"T": True, b"F": False}
_COLLECTIONS = {b"(": tuple, b"[": list, b"<": set, b">": frozenset}
_TAGS = {cls: tag for tag, cls in _COLLECTIONS.items()}
_END = object()
# On a tag: a later item refers back to this one.
_REFERENCED = 0x80
_DIGIT_BITS = 15


def _counted(tag: bytes, count: int) -> bytes:
    return tag + struct.pack("<i", count)


def encode(value: Any) -> bytes:
    cls = type(value)
    if value is None or cls is bool:
        return b"N" if value is None else b"T" if value else b"F"
    if cls is int and -(2**31) <= value < 2**31:
        return _counted(b"i", value)
    if cls is int:
        digits = [abs(value) >> at & (2**_DIGIT_BITS - 1) for at in range(0, value.bit_length(), _DIGIT_BITS)]
        return _counted(b"l", len(digits) if value > 0 else -len(digits)) + struct.pack(f"<{len(digits)}H", *digits)
    if cls is float:
        return b"g" + struct.pack("<d", value)
    if cls is str or cls is bytes:
        data = value if cls is bytes else value.encode("utf-8", "surrogatepass")
        return _counted(b"s" if cls is bytes else b"u", len(data)) + data
    if cls in _TAGS:
        return _counted(_TAGS[cls], len(value)) + b"".join(map(encode, value))
    if cls is dict:
        return b"{" + b"".join(encode(key) + encode(item) for key, item in value.items()) + b"0"
    if cls.__name__ in ("code", "complex", "ellipsis", "bytearray"):
        raise NotImplementedError(f"py2js does not marshal {cls.__name__} objects: use pickle or json")
    raise ValueError("unmarshallable object")


class Decoder:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._referenced: list[object] = []

    def _take(self, size: int) -> bytes:
        data = self._file.read(max(size, 0))
        if len(data) != size:
            raise EOFError("marshal data too short")
        return data

    def _count(self) -> int:
        return struct.unpack("<i", self._take(4))[0]

    def value(self) -> object:
        value = self._next()
        if value is _END:
            raise ValueError("bad marshal data (an item is missing)")
        return value

    def _next(self) -> object:
        (tag,) = self._take(1)
        if not tag & _REFERENCED:
            return self._body(bytes([tag]))
        place = len(self._referenced)
        self._referenced.append(_END)
        value = self._referenced[place] = self._body(bytes([tag - _REFERENCED]))
        return value

    def _body(self, tag: bytes) -> object:
        if tag in _CONSTANTS:
            return _CONSTANTS[tag]
        if tag in _COLLECTIONS:
            return _COLLECTIONS[tag]([self.value() for _ in range(self._count())])
        match tag:
            case b"0":
                return _END
            case b"i":
                return self._count()
            case b"l":
                count = self._count()
                digits = struct.unpack(f"<{abs(count)}H", self._take(2 * abs(count)))
                return sum(digit << at * _DIGIT_BITS for at, digit in enumerate(digits)) * (1 if count > 0 else -1)
            case b"g":
                return struct.unpack("<d", self._take(8))[0]
            case b"s":
                return self._take(self._count())
            case b"u" | b"t" | b"a" | b"A":
                return self._take(self._count()).decode("utf-8", "surrogatepass")
            case b"z" | b"Z":
                return self._take(self._take(1)[0]).decode("ascii")
            case b")":
                return tuple([self.value() for _ in range(self._take(1)[0])])
            case b"{":
                return {key: self.value() for key in iter(self._next, _END)}
            case b"r":
                place = self._count()
                if not 0 <= place < len(self._referenced) or self._referenced[place] is _END:
                    raise ValueError("bad marshal data (invalid reference, or a container that holds itself)")
                return self._referenced[place]
        raise ValueError(f"bad marshal data (type code {tag!r}): py2js reads only plain data, and no code objects")
