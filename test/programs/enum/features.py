from enum import CONFORM, CONTINUOUS, Enum, Flag, IntEnum, IntFlag, StrEnum, auto, nonmember, unique, verify


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class Colour(Enum):
    RED = auto()
    GREEN = auto()
    CRIMSON = 1
    name = 7
    LIST = [1]
    limit = nonmember(3)

    @classmethod
    def _missing_(cls, value):
        return cls.__members__.get(str(value).upper())


print(list(Colour), Colour.CRIMSON, Colour.name.name, Colour([1]), Colour("green"), Colour.limit, 2 in Colour, len(Colour))
for action in [
    lambda: Colour(9),
    lambda: Colour["BLUE"],
    lambda: setattr(Colour, "RED", 3),
    lambda: setattr(Colour.RED, "value", 3),
    lambda: Colour("Extended", "A"),
    lambda: Enum("Twice", [("A", 1), ("A", 2)]),
    lambda: Enum("Reserved", {"_x_": 1}),
    lambda: unique(Colour),
    lambda: verify(CONTINUOUS)(Enum("Gaps", {"A": 1, "D": 4})),
    lambda: list(IntEnum("Level", "LOW, HIGH", start=5)),
    lambda: StrEnum("Words", {"A": 1}),
]:
    attempt(action)


class Planet(Enum):
    EARTH = 6.0, 2

    def __init__(self, mass, radius):
        self.density = mass / radius**3


class Unit(StrEnum):
    METRE = auto()


class Mixed(int, Enum):
    ONE = "1"


print(Planet(6.0, 2).density, f"{Unit.METRE:>7}|{Mixed.ONE}|{Mixed.ONE + 1}", repr(Unit("metre")), {Unit.METRE: 1}["metre"])


class Access(Flag):
    WRITE = 2
    READ = 1
    RUN = 4
    EDIT = READ | WRITE


class Mode(IntFlag):
    A = auto()
    B = auto()


print(list(Access), repr(Access.READ | Access.RUN), ~Access.EDIT, Access(0), Access.READ in Access(3), list(Access(-1)))
print(repr(Mode.A | 8), repr(~Mode.A), Mode(3), repr(Flag("Loose", "X", boundary=CONFORM)(3)))
attempt(lambda: Access(8))
attempt(lambda: Access.READ | 1)
