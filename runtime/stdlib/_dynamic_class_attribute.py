"""`types.DynamicClassAttribute`."""

from typing import Any

__name__ = "types"


class DynamicClassAttribute:
    """A property that the class itself does not have, so that reading it there reaches the metaclass's `__getattr__`."""

    def __init__(self, fget: Any = None, fset: Any = None, fdel: Any = None, doc: str | None = None) -> None:
        self.fget, self.fset, self.fdel = fget, fset, fdel
        self.overwrite_doc = doc is None
        self.__doc__ = doc or fget.__doc__
        self.__isabstractmethod__ = bool(getattr(fget, "__isabstractmethod__", False))

    def __get__(self, instance: object, ownerclass: type | None = None) -> Any:
        if instance is not None:
            return _required(self.fget, "unreadable attribute")(instance)
        if not self.__isabstractmethod__:
            raise AttributeError
        return self

    def __set__(self, instance: object, value: object) -> None:
        _required(self.fset, "can't set attribute")(instance, value)

    def __delete__(self, instance: object) -> None:
        _required(self.fdel, "can't delete attribute")(instance)

    def _copy(self, fget: Any, fset: Any, fdel: Any, doc: str | None) -> DynamicClassAttribute:
        copy = type(self)(fget, fset, fdel, doc)
        copy.overwrite_doc = self.overwrite_doc
        return copy

    def getter(self, fget: Any) -> DynamicClassAttribute:
        return self._copy(fget, self.fset, self.fdel, (self.overwrite_doc and fget.__doc__) or self.__doc__)

    def setter(self, fset: Any) -> DynamicClassAttribute:
        return self._copy(self.fget, fset, self.fdel, self.__doc__)

    def deleter(self, fdel: Any) -> DynamicClassAttribute:
        return self._copy(self.fget, self.fset, fdel, self.__doc__)


def _required(accessor: Any, complaint: str) -> Any:
    if accessor is None:
        raise AttributeError(complaint)
    return accessor
