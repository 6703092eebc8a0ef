"""ByteString, which is deprecated."""

import warnings
from _collections_abc.protocols import _register_builtins
from _collections_abc.sequences import Sequence
from abc import ABCMeta

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "collections.abc"


def _warn() -> None:
    message = "'collections.abc.ByteString' is deprecated and slated for removal in Python 3.17"
    warnings.warn(message, DeprecationWarning, stacklevel=3)


class _DeprecateByteStringMeta(ABCMeta):
    def __new__(cls, name: str, bases: tuple[type, ...], namespace: dict[str, Any], **kwargs: Any) -> _DeprecateByteStringMeta:
        if name != "ByteString":
            _warn()
        return super().__new__(cls, name, bases, namespace, **kwargs)

    def __instancecheck__(cls, instance: object) -> bool:
        _warn()
        return super().__instancecheck__(instance)


class ByteString(Sequence, metaclass=_DeprecateByteStringMeta):
    """bytes or bytearray. Use Buffer, or a union of the two."""

    __slots__ = ()


_register_builtins(ByteString, "bytes bytearray")
