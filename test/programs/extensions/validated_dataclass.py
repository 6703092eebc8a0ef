# python: py2js
from dataclasses import dataclass, field


@dataclass(validate=True)
class Seedling:
    row: int
    height: float
    labels: list[str] = field(default_factory=list)
    bed: str | None = None


print(Seedling(1, 2, ["kale"]))
for values in [("1", 2.5), (1.0, 2.5), (1, 2.5, ["kale", 7])]:
    try:
        Seedling(*values)
    except TypeError as error:
        print(error)
