# python: 3.14
from string.templatelib import Interpolation, Template

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


def greet(name):
    return t"Hi {name!r:>{len(name)}}{name=}"


greeting = greet("Ada")
show(
    lambda: (greeting, greeting.values, list(greeting), greeting.strings is greet("Bo").strings, greeting == greet("Ada")),
    lambda: (t"a" + t"b{1}" + t"{2}", Template("a", "b", Interpolation(1, "one"))),
    lambda: t"a" + "b",
    lambda: Template(1),
    lambda: Interpolation(1, "one", "x"),
    lambda: setattr(greeting, "extra", 1),
)
match greeting.interpolations[0]:
    case Interpolation(value, expression, "r", spec):
        print(value, expression, spec)
