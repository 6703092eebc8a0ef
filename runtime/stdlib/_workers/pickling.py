"""Pickles for other workers. `pickle.loads` reads them."""

import io
import pickle

import _hub

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_WORTH_PACKING = 16


class Pickler(pickle.Pickler):
    def reducer_override(self, obj: Any) -> Any:
        cls = type(obj)
        if (cls is list or cls is tuple) and len(obj) >= _WORTH_PACKING and (data := _hub.pack(obj)) is not None:
            return _hub.unpack, (data, cls is tuple)
        return NotImplemented


def dumps(obj: object, pickler: type[Pickler] = Pickler) -> bytes:
    file = io.BytesIO()
    pickler(file).dump(obj)
    return file.getvalue()
