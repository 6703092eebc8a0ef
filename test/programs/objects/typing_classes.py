# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


from typing import (
    NamedTuple, NotRequired, Protocol, ReadOnly, SupportsIndex, TypedDict, get_protocol_members, is_typeddict,
    runtime_checkable,
)

@runtime_checkable
class Named(Protocol):
    name: str
    def greet(self) -> Undefined: ...

class Unchecked[T](Protocol):
    def get(self) -> T: ...

class Person(Unchecked[str]):
    def __init__(self):
        self.name = "Ada"
    def greet(self): ...

class Point(NamedTuple):
    "A place."
    x: int
    y: Later = 0
    def norm(self):
        return abs(self.x) + abs(self.y)

class Later: pass

class Movie(TypedDict, total=False):
    year: ReadOnly[int]

class Film(Movie):
    title: str
    rating: NotRequired[float]

def bad_defaults():
    class Bad(NamedTuple):
        x: int = 0
        y: int

def bad_protocol():
    class Bad(Person, Protocol): pass

print(isinstance(Person(), Named), isinstance(1, Named), isinstance(1, SupportsIndex), sorted(get_protocol_members(Named)))
print(Point(-1), Point(1, 2).norm(), Point.__annotations__, Point.__doc__, NamedTuple("Pair", [("a", int)])(1))
print(Film(title="x"), sorted(Film.__required_keys__), sorted(Film.__optional_keys__), Film.__readonly_keys__)
print(Film.__annotations__, is_typeddict(Film), TypedDict("Made", {"a": int}))
show("instantiate", Named)
show("unchecked", lambda: isinstance(1, Unchecked))
show("data members", lambda: issubclass(Person, Named))
show("defaults", bad_defaults)
show("bases", bad_protocol)
show("typed dict", lambda: isinstance({}, Film))
