# python: 3.14
import inspect
from annotationlib import Format, get_annotations
from dataclasses import dataclass, fields
from typing import ClassVar, Literal, NewType, Protocol, ReadOnly, TypedDict, TypeIs, get_args, get_type_hints, runtime_checkable


def noisy():
    print("evaluated")
    return int


def weigh(parcel: Parcel, scale: noisy() = 1) -> float | None: ...


print("defined")


@dataclass
class Parcel:
    count: ClassVar[int] = 0
    inner: Parcel | None
    route: Route = None


class Route: ...


print(weigh.__annotations__)
print([f.name for f in fields(Parcel)], get_type_hints(Parcel)["route"])


def later(x: Missing[int]): ...


print(get_annotations(later, format=Format.STRING))
try:
    later.__annotations__
except NameError as error:
    print(error)
print(inspect.signature(weigh))


class Shelf[T = str]:
    def first[U: (int, float)](self, fallback: U) -> T | U: ...


type Tree[T] = T | list[Tree[T]]
print(Shelf.__type_params__, Shelf.__type_params__[0].__default__, Shelf[int], Tree.__value__)


class Row(TypedDict):
    id: ReadOnly[int]
    note: str


@runtime_checkable
class Closes(Protocol):
    def close(self) -> None: ...


def is_text(value: object) -> TypeIs[str]:
    return isinstance(value, str)


print(Row(id=1, note=""), set(Row.__readonly_keys__), isinstance((x for x in ()), Closes), isinstance(1, Closes))
print(get_args(Literal["a"] | Literal["b"]), Closes | NewType("Id", int), isinstance(2.0, int | str), is_text(""))
