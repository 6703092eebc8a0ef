from _collections_abc import Callable, Sequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Self

__name__ = "collections"


def _contents(value: object) -> Any:
    return value.data if isinstance(value, UserString) else value


def _text(value: object) -> str:
    return _contents(value) if isinstance(value, (str, UserString)) else str(value)


def _delegate(method: Callable[..., Any], rewrap: bool = False) -> Callable[..., Any]:
    """A method that calls its namesake on `data`, and may give the result its own class."""
    name = method.__name__

    def delegate(self: UserString, /, *args: object, **kwargs: object) -> Any:
        result = getattr(self.data, name)(*map(_contents, args), **kwargs)
        return self.__class__(result) if rewrap else result

    delegate.__name__ = name
    delegate.__qualname__ = "UserString." + name
    return delegate


class UserString(Sequence):
    """A sequence over the str in `data`, whose operations give instances of its own class."""

    def __init__(self, seq: object) -> None:
        self.data = _text(seq)

    def __str__(self) -> str:
        return str(self.data)

    def __repr__(self) -> str:
        return repr(self.data)

    def __int__(self) -> int:
        return int(self.data)

    def __float__(self) -> float:
        return float(self.data)

    def __complex__(self) -> complex:
        return complex(self.data)

    def __hash__(self) -> int:
        return hash(self.data)

    def __len__(self) -> int:
        return len(self.data)

    def __getnewargs__(self) -> tuple[str]:
        return (self.data[:],)

    def __eq__(self, string: object) -> bool:
        return self.data == _contents(string)

    def __lt__(self, string: object) -> bool:
        return self.data < _contents(string)

    def __le__(self, string: object) -> bool:
        return self.data <= _contents(string)

    def __gt__(self, string: object) -> bool:
        return self.data > _contents(string)

    def __ge__(self, string: object) -> bool:
        return self.data >= _contents(string)

    def __contains__(self, char: object) -> bool:
        return _contents(char) in self.data

    def __getitem__(self, index: int | slice) -> Self:
        return self.__class__(self.data[index])

    def __add__(self, other: object) -> Self:
        return self.__class__(self.data + _text(other))

    def __radd__(self, other: object) -> Self:
        return self.__class__(_text(other) + self.data)

    def __mod__(self, args: object) -> Self:
        return self.__class__(self.data % args)

    def __rmod__(self, template: object) -> Self:
        return self.__class__(str(template) % self)

    def __mul__(self, n: int) -> Self:
        return self.__class__(self.data * n)

    __rmul__ = __mul__

    def encode(self, encoding: str | None = "utf-8", errors: str | None = "strict") -> bytes:
        return self.data.encode("utf-8" if encoding is None else encoding, "strict" if errors is None else errors)

    def format(self, /, *args: object, **kwds: object) -> str:
        return self.data.format(*args, **kwds)

    def replace(self, old: object, new: object, maxsplit: int = -1) -> Self:
        return self.__class__(self.data.replace(_contents(old), _contents(new), maxsplit))

    maketrans = str.maketrans

    capitalize = _delegate(str.capitalize, rewrap=True)
    casefold = _delegate(str.casefold, rewrap=True)
    center = _delegate(str.center, rewrap=True)
    expandtabs = _delegate(str.expandtabs, rewrap=True)
    ljust = _delegate(str.ljust, rewrap=True)
    lower = _delegate(str.lower, rewrap=True)
    lstrip = _delegate(str.lstrip, rewrap=True)
    removeprefix = _delegate(str.removeprefix, rewrap=True)
    removesuffix = _delegate(str.removesuffix, rewrap=True)
    rjust = _delegate(str.rjust, rewrap=True)
    rstrip = _delegate(str.rstrip, rewrap=True)
    strip = _delegate(str.strip, rewrap=True)
    swapcase = _delegate(str.swapcase, rewrap=True)
    title = _delegate(str.title, rewrap=True)
    translate = _delegate(str.translate, rewrap=True)
    upper = _delegate(str.upper, rewrap=True)
    zfill = _delegate(str.zfill, rewrap=True)

    count = _delegate(str.count)
    endswith = _delegate(str.endswith)
    find = _delegate(str.find)
    format_map = _delegate(str.format_map)
    index = _delegate(str.index)
    isalnum = _delegate(str.isalnum)
    isalpha = _delegate(str.isalpha)
    isascii = _delegate(str.isascii)
    isdecimal = _delegate(str.isdecimal)
    isdigit = _delegate(str.isdigit)
    isidentifier = _delegate(str.isidentifier)
    islower = _delegate(str.islower)
    isnumeric = _delegate(str.isnumeric)
    isprintable = _delegate(str.isprintable)
    isspace = _delegate(str.isspace)
    istitle = _delegate(str.istitle)
    isupper = _delegate(str.isupper)
    join = _delegate(str.join)
    partition = _delegate(str.partition)
    rfind = _delegate(str.rfind)
    rindex = _delegate(str.rindex)
    rpartition = _delegate(str.rpartition)
    rsplit = _delegate(str.rsplit)
    split = _delegate(str.split)
    splitlines = _delegate(str.splitlines)
    startswith = _delegate(str.startswith)
