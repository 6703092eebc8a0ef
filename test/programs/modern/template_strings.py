# python: 3.14
from string.templatelib import Interpolation, Template, convert

city, degrees, width = "Oslo", -3.25, 8
report = t"{city!r:>{width}} is at {degrees:.1f}{'°'}"
print(type(report).__name__, report.strings, report.values)
for part in report:
    match part:
        case Interpolation(value, expression, conversion, spec):
            print("field", expression, repr(format(convert(value, conversion), spec)))
        case str():
            print("text", repr(part))

print(t"{degrees=}")
print(rt"\d{width}" t" end")
print((t"a{width}" + t"b").strings, Template("x", "y", Interpolation(1, "n")).strings)
print(t"same" == t"same", len({t"same", t"same", report}) >= 2)

try:
    report + "text"
except TypeError as error:
    print("TypeError:", error)


def label(n):
    return t"row {n} of {n * 2}"


print(label(1).strings == label(2).strings, label(1).strings is label(2).strings)
print(f"{f'{city:{"*"}^{width}}'!r} {degrees = :+.3e} {10**20:,} {255:#06x}")
