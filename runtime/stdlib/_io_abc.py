"""The abstract classes of `io`."""

import _io
from abc import ABCMeta, abstractmethod
from types import GenericAlias


class IOBase(_io._IOBase, metaclass=ABCMeta):
    """The abstract base class for all I/O classes."""

    __module__ = "io"


class RawIOBase(_io._RawIOBase, IOBase):
    """Base class for raw binary I/O."""

    __module__ = "io"


class BufferedIOBase(_io._BufferedIOBase, IOBase):
    """Base class for buffered IO objects."""

    __module__ = "io"


class TextIOBase(_io._TextIOBase, IOBase):  # pyright: ignore[reportIncompatibleMethodOverride]
    """Base class for text I/O."""

    __module__ = "io"


RawIOBase.register(_io.FileIO)
for _buffered in (_io.BytesIO, _io.BufferedReader, _io.BufferedWriter, _io.BufferedRandom, _io.BufferedRWPair):
    BufferedIOBase.register(_buffered)
TextIOBase.register(_io.StringIO)
TextIOBase.register(_io.TextIOWrapper)


def _has_method(candidate: type, name: str) -> bool:
    method = next((vars(base)[name] for base in candidate.__mro__ if name in vars(base)), None)
    return method is not None or NotImplemented


class Reader(metaclass=ABCMeta):
    """Anything with a blocking `read`."""

    __module__ = "io"
    __slots__ = ()
    __class_getitem__ = classmethod(GenericAlias)

    @abstractmethod
    def read(self, size: int = ..., /) -> object:
        """Gives at most `size` items, or all of them."""

    @classmethod
    def __subclasshook__(cls, candidate: type) -> bool:
        return _has_method(candidate, "read") if cls is Reader else NotImplemented


class Writer(metaclass=ABCMeta):
    """Anything with a blocking `write`."""

    __module__ = "io"
    __slots__ = ()
    __class_getitem__ = classmethod(GenericAlias)

    @abstractmethod
    def write(self, data: object, /) -> int:
        """Gives the number of items written."""

    @classmethod
    def __subclasshook__(cls, candidate: type) -> bool:
        return _has_method(candidate, "write") if cls is Writer else NotImplemented
