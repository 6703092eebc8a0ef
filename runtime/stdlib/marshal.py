"""CPython's format for bytecode. py2js has none to put in it, so it takes only plain data."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import BinaryIO

version = 5


def dumps(value: object, version: int = version, /, *, allow_code: bool = True) -> bytes:
    from _marshal_data import encode

    return encode(value)


def dump(value: object, file: BinaryIO, version: int = version, /, *, allow_code: bool = True) -> int:
    return file.write(dumps(value))


def load(file: BinaryIO, /, *, allow_code: bool = True) -> object:
    from _marshal_data import Decoder

    return Decoder(file).value()


def loads(data: bytes, /, *, allow_code: bool = True) -> object:
    from io import BytesIO

    return load(BytesIO(data))
