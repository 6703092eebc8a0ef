# Nothing else here names these methods, so a bundle must keep them for the protocols' sake.
from typing import Protocol, SupportsAbs, SupportsInt, runtime_checkable


@runtime_checkable
class Folds(Protocol):
    def casefold(self): ...


@runtime_checkable
class Ratio(Protocol):
    denominator: int


for value in ("a", 1, 1.5):
    print([isinstance(value, protocol) for protocol in (Folds, Ratio, SupportsAbs, SupportsInt)])
