# python: py2js
import js
import py2js
from js import JSON, Array, Map, Object, Reflect

print(js.Math.max(1, 2.5), js.Math.max(1.0, 0), js.parseInt("12px"), js.BigInt(2**70), js.Math.round(-0.2))
print(JSON.stringify({"a": [1, 2.0, None, (True, "x")], "skipped": js.undefined}), bool(js.undefined))
print(JSON.parse('{"a": [1, 2.5, null], "b": {}}'))
print(js.structuredClone({1: {2, 3}, (4, 5): b"\x00\xff", "k": bytearray(b"a")}))

cycle = [1]
cycle.append({"self": cycle})
copy = js.structuredClone(cycle)
print(copy is not cycle, copy[1]["self"] is copy)

deep = []
for _ in range(50_000):
    deep = [deep]
print(len(Array.of(deep)))

# Keywords are a trailing object, and a keyword of Python takes an underscore.
print(Array.of(1, size=2), Array.from_("ab"), Array.from_([1, 2], lambda item: item * 10))

# `new`, attributes and items give the object itself.
items = Array.new()
items.push(1, 2)
items.append({"n": 3})
items[-1].n += 1
items[0] = "first"
print(items, len(items), items.length, 2 in items, items == ["first", 2, {"n": 4}], items.to_py()[2])
del items[0]
print(list(items), isinstance(items, Array), isinstance(items, Map), isinstance(items, py2js.JsProxy), items.typeof)

js.settings = {"debug": False, "tags": []}
js.settings.debug = True
js.settings["tags"].append("x")
print(JSON.stringify(js.settings), js.settings is js.settings, dict(js.settings), js.settings.get("none", 0))
del js.settings
print(hasattr(js, "settings"), callable(js.Math), callable(js.Math.abs), js.Array is Array)

table = Map.new([["a", 1]])
table["b"] = 2
print(list(table), dict(table), len(table), "a" in table, list(table.values()), next(table.keys()), bool(Map.new()))
print([number for number in js.Set.new([3, 1])], js.Uint8Array.new(b"ab").to_py(), js.URL.new("http://a.test/b?c=1").pathname)

# Names that mean something to JavaScript are ordinary keys.
tricky = {"__proto__": {"polluted": 1}, "constructor": 2}
print(JSON.stringify(tricky), JSON.parse(JSON.stringify(tricky)) == tricky)
record = Object.new()
print("constructor" in record, "__proto__" in record, hasattr(record, "__proto__"))
record["__proto__"] = {"polluted": 1}
print(list(record), hasattr(record, "polluted"), hasattr(Object.new(), "polluted"))


# A Python object comes back as itself, and a callable is always the same function.
class Counter:
    def __init__(self):
        self.count = 0

    def bump(self):
        self.count += 1


counter = Counter()
print(Array.of(counter)[0] is counter, Reflect.get(counter, "count"), Object.keys(counter))
target = js.EventTarget.new()
target.addEventListener("tick", counter.bump)
target.dispatchEvent(js.Event.new("tick"))
target.removeEventListener("tick", counter.bump)
target.dispatchEvent(js.Event.new("tick"))
print(counter.count, Object.is_(print, print))

# A t-string is a tagged template.
price = 2.5
print(js.String.raw(t"{price:.2f} for {'tea'!r}, {price}"), Array.of(t"a{[1]}b"))

for attempt in (
    lambda: JSON.parse("{"),
    lambda: js.missing,
    lambda: js.Math.missing,
    lambda: items[5],
    lambda: record["missing"],
    lambda: record[1.5],
    lambda: list(js.Math),
    lambda: js.Math(),
    lambda: js.Math.abs.new(),
    lambda: Array.from_([1], lambda item: 1 / 0),
):
    try:
        attempt()
    except py2js.JsError as error:
        print("JsError", error.name, str(error) == f"{error.name}: {error.message}")
    except Exception as error:
        print(type(error).__name__, error)

try:
    raise js.RangeError.new("too far")
except py2js.JsError as error:
    print(repr(error), isinstance(error, js.RangeError))
