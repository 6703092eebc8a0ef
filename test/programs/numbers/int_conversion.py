# python: 3.14
"""Ints to and from text and bytes."""


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for text, base in [("  -12\n", 10), ("1_000", 10), ("0x_fF", 0), ("0b11", 16), ("zz", 36), ("٤٢", 10), ("-0", 10),
                   ("007", 10), ("007", 0), ("0_0", 0), ("1__0", 10), ("_1", 10), ("", 10), ("- 1", 10), ("12", 2),
                   ("9007199254740993", 10), ("z" * 30, 36), (b" 77 ", 8), ("\ufeff1", 10), ("1", 37), (1, 10)]:
    show(lambda: int(text, base))


class Index:
    def __index__(self):
        return 7


class Count(int):
    pass


show(lambda: int(Index()), lambda: int(-3.9), lambda: int(1e22), lambda: int(None), lambda: int(float("nan")))
show(lambda: int("1" * 4301), lambda: str(10**4300), lambda: len(str(-(10**4300 - 1))), lambda: int(base=2))
print(Count(5) + 1, type(Count(5) + 1).__name__, type(Count.from_bytes(b"\1")).__name__, Count("ff", 16).real)
for value in 0, 127, -128, 2**47, -(2**53), 2**71 - 1, -(2**71):
    packed = value.to_bytes(9, "little", signed=True)
    print(packed.hex(), int.from_bytes(packed, "little", signed=True), int.from_bytes(list(packed)))
show(lambda: (128).to_bytes(signed=True), lambda: (-1).to_bytes(), lambda: (1).to_bytes(1, "middle"))
show(lambda: int.from_bytes("a"), lambda: 1 // 0, lambda: 1 % 0, lambda: 0**-1)
show(lambda: int(memoryview(b"12")), lambda: int(memoryview(b"12"), 10), lambda: int(b"\xff"))
