"""The order in which singledispatch tries classes: an MRO with the abstract classes that apply put in their place."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable


def _merge(orders: list[list[type]]) -> list[type]:
    """C3: one order that agrees with all of them."""
    merged = []
    while orders := [order for order in orders if order]:
        free = [order[0] for order in orders if not any(order[0] in other[1:] for other in orders)]
        if not free:
            raise RuntimeError("Inconsistent hierarchy")
        merged.append(free[0])
        orders = [order[1:] if order[0] == free[0] else order for order in orders]
    return merged


def _c3_mro(cls: type, abcs: Iterable[type] | None = None) -> list[type]:
    """Each of `abcs` counts as a base of the class that first implements it, after that class's abstract bases."""
    bases = list(cls.__bases__)
    pending = list(abcs or ())
    gained = [abc for abc in pending if issubclass(cls, abc) and not any(issubclass(base, abc) for base in bases)]
    pending = [abc for abc in pending if abc not in gained]
    split = max((count for count, base in enumerate(bases, 1) if hasattr(base, "__abstractmethods__")), default=0)
    groups = [bases[:split], gained, bases[split:]]
    return _merge([[cls], *[_c3_mro(base, pending) for group in groups for base in group], *groups])


def _compose_mro(cls: type, types: Iterable[type]) -> list[type]:
    """The MRO of `cls`, with those of `types` that it is only a virtual subclass of."""

    def is_virtual_base(other: type) -> bool:
        return other not in cls.__mro__ and issubclass(cls, other)

    virtual = [other for other in types if isinstance(other, type) and is_virtual_base(other)]
    nearest = [abc for abc in virtual if not any(abc in other.__mro__[1:] for other in virtual)]
    ordered = {}
    for abc in nearest:
        # A class that inherits from several of them, and that `cls` also implements, shows which comes first.
        hints = [[base for base in sub.__mro__ if base in nearest] for sub in abc.__subclasses__() if is_virtual_base(sub)]
        for hint in sorted(hints, key=len, reverse=True) or [[abc]]:
            ordered |= dict.fromkeys(hint)
    return _c3_mro(cls, ordered)
