# python: 3.14
import collections
import io
import pickle
import zlib


class Point:
    __slots__ = "x", "__dict__"

    class Inner:
        pass


class Keyed(int):
    def __new__(cls, *, value):
        return super().__new__(cls, value)

    def __getnewargs_ex__(self):
        return (), {"value": int(self)}


point = Point()
point.x, point.label = 1, "é🐍\n\\"
loop = ([],)
loop[0].append(loop)
values = [
    [None, True, 0, 255, 256, -1, 2**31, -(2**31), -(2**63), 2**63, 3**2000, 1.5, -0.0, 2.0],
    [b"", b"\xff", bytearray(b"a"), "\ud800", (), (1,), (1, 2, 3, 4), {1}, frozenset([2]), {"k": {}}],
    [list(range(1001)), dict.fromkeys(range(1000)), collections.deque(range(1001)), "x" * 70_000, b"y" * 70_000],
    [Point.Inner, len, type(None), Keyed(value=7), collections.OrderedDict(b=2), range(3)],
]
for protocol in range(6):
    pickles = [pickle.dumps(value, protocol) for value in values]
    print(protocol, [zlib.crc32(data) for data in pickles[:3]], [pickle.loads(data) for data in pickles] == values)
    copy = pickle.loads(pickle.dumps(loop, protocol))
    print(copy[0][0] is copy)
copy = pickle.loads(pickle.dumps(point))
print(copy.x, vars(copy))

file = io.BytesIO()
pickler = pickle.Pickler(file)
pickler.persistent_id = lambda value: "the point" if value is point else None
pickler.dump([point, 1])
pickle.dump("next", file, 0)
file.seek(0)


class Reader(pickle.Unpickler):
    def persistent_load(self, name):
        return name.upper()

    def find_class(self, module, name):
        raise pickle.UnpicklingError(f"{module}.{name} is forbidden")


print(Reader(file).load(), pickle.load(file), file.read())

memory, buffers = bytearray(b"shared"), []
data = pickle.dumps(pickle.PickleBuffer(memory), buffer_callback=buffers.append)
print(data, memoryview(pickle.loads(data, buffers=buffers)).obj is memory)
print(pickle.loads(b"S'caf\\xe9'\n.", encoding="latin-1"))

for attempt in [
    lambda: pickle.dumps({"a": [1, (n for n in ())]}),
    lambda: pickle.dumps(1, 6),
    lambda: pickle.loads(b""),
    lambda: pickle.loads(b"\x80\x05\x95\xff\0\0\0\0\0\0\0N."),
    lambda: pickle.loads(b"(."),
    lambda: pickle.loads(b"h\x01."),
    lambda: pickle.loads(b"\xff"),
    lambda: Reader(io.BytesIO(pickle.dumps(len))).load(),
]:
    try:
        attempt()
    except Exception as error:
        print(repr(error), getattr(error, "__notes__", []))

from compression import zlib as packing

print(pickle.loads(packing.decompress(packing.compress(pickle.dumps(values[1])))) == values[1])
