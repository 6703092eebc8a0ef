# python: 3.14

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


b = b"ab\xe9 '\"\n"
show(
    lambda: (b, b[2], b[::-1], b.upper(), b.title(), b.split(), b"\x1c\x85".strip(), b.hex(":", -2), 233 in b),
    lambda: (bytes(2), bytes([1, True]), bytes("é", "utf-8"), bytes(range(3)), bytes.fromhex("61 0A"), bytearray(b"'")),
    lambda: (b.translate(bytes.maketrans(b"a", b"z"), b"b"), b"-".join([b"a", bytearray(b"b"), memoryview(b"c")])),
    lambda: (b == bytearray(b), b < b"b", b == "ab", {b: 1}[bytes(list(b))], (bytes(5000) + b)[4999:5002]),
    lambda: (bytearray(300).join([b"x", b"y"]).find(b"y"), bytearray(300).join([b"x", b"y"]).rfind(120)),
    *[lambda v=v: bytes(v) for v in ("a", -1, [256], 1.5, ["a"])],
    lambda: b + "a",
    lambda: b[7],
    lambda: b.find("a"),
    lambda: b.center(9, b"ab"),
    lambda: bytes.fromhex("6"),
    lambda: bytes.fromhex("6g"),
    lambda: hash(bytearray()),
    lambda: bytearray().pop(),
    lambda: bytearray().extend("a"),
    lambda: bytearray(4).__setitem__(slice(None, None, 2), b"a"),
)

data = bytearray(b"abcdef")
data[1:3] = b"XYZ"
data[::3] = [48, 49, 50]
del data[:2]
data += b"!" * 40
del data[5:]
data[2:2] = data
del data[::-3]
data.insert(-99, 62)
data.remove(62)
data *= 2
data.reverse()
print(data.pop(), data)
data.resize(2)
data.resize(4)
print(data)
