"""An object graph with inheritance, properties and operators."""


class Vector:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y)

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor)


class Shape:
    def __init__(self, place):
        self.place = place

    def move(self, by):
        self.place = self.place + by * 0.5

    def weight(self):
        return self.area * 2


class Square(Shape):
    def __init__(self, place, side):
        super().__init__(place)
        self.side = side

    @property
    def area(self):
        return self.side * self.side


class Frame(Square):
    def weight(self):
        return super().weight() // 4


class Group(Shape):
    def __init__(self, members):
        super().__init__(Vector(0, 0))
        self.members = members

    def move(self, by):
        for member in self.members:
            member.move(by)

    def weight(self):
        return sum(member.weight() for member in self.members if isinstance(member, Shape))


def build(depth):
    if depth == 0:
        return Group([Square(Vector(1, 2), 3), Frame(Vector(0.5, 1), 4)])
    return Group([build(depth - 1) for _ in range(3)])


total = 0
for _ in range(300):
    scene = build(6)
    scene.move(Vector(1.5, 2.25))
    total += scene.weight()
print(total)
