from dataclasses import KW_ONLY, InitVar, asdict, astuple, dataclass, field, fields, is_dataclass, replace


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


@dataclass(order=True)
class Item:
    name: str
    scale: InitVar[int] = 1
    tags: list = field(default_factory=list, compare=False)
    _: KW_ONLY
    price: float = 0.5
    total: float = field(init=False, repr=False)

    def __post_init__(self, scale):
        self.total = self.price * scale


pen = Item("pen", 4, price=2.0)
print(pen, pen.total, Item.__match_args__, Item.__hash__, [part.name for part in fields(pen)], is_dataclass(Item))
print(pen == Item("pen", 4, ["x"], price=2.0), pen < Item("quill"), pen.__eq__(1), Item("a").tags is Item("a").tags)
print(Item.__doc__)
for action in Item, lambda: Item(1, 2, 3, 4), lambda: Item("a", colour=1), lambda: replace(pen, total=1):
    attempt(action)
pen.tags.append(pen)
print(pen)


@dataclass(frozen=True, slots=True)
class Point:
    x: int
    y: int = 0

    def owner(self):
        return __class__.__name__


@dataclass(frozen=True)
class Path(Point):
    stops: tuple = ()


path = Path(1, stops=(Point(2), {"k": Point(3, 4)}))
print(asdict(path), astuple(path), replace(Point(1), y=2), Point.__slots__, Point(1).owner())
print(hash(Point(1, 2)) == hash((1, 2)), Point(1) == Path(1), len({Point(1), Point(1, 0)}))
attempt(lambda: setattr(path, "x", 2))
attempt(lambda: delattr(path, "stops"))


def define(annotations, bases=(), options={}, **body):
    attempt(lambda: dataclass(**options)(type("Bad", bases, {"__annotations__": annotations, **body})))


define({"a": int, "b": int}, a=1)
define({"a": list}, a=[])
define({}, a=field())
define({}, (Point,))
define({}, options={"order": True, "eq": False})
define({}, options={"unsafe_hash": True}, __hash__=id)
define({}, options={"slots": True}, __slots__=())
print(Point.__repr__.__wrapped__.__qualname__)


# A class's own constructor follows later changes, as `__init__` does.
@dataclass(frozen=True)
class Late:
    first: int
    second: list = field(default_factory=list)
    third: int = 3


print([Late(n) for n in range(3)], Late(1, third=4), Late(float("inf"), ()) == Late(float("inf"), ()))
Late.__init__.__defaults__ = (0, [9], 7)
Late.third = property(lambda self: "read", lambda self, value: print("stored", value))
print(Late(), Late(1), hash(Late(1, (2,))) == hash((1, (2,), "read")))
