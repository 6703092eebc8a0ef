"""Packing and unpacking in every byte order."""
import struct


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for order in "@=<>":
    layout = order + "b?hx2iQ3s4pcefd"
    packed = struct.pack(layout, -1, [0], -300, 2**31 - 1, -5, 2**64 - 2, b"abcdef", b"xy", b"c", 1.001, 0.1, -2.0)
    print(struct.calcsize(layout), packed.hex(), struct.unpack(layout, packed))
print([struct.unpack("<e", struct.pack("<e", x))[0] for x in (65504, 6e-8, 2049, 2051, -0.0, float("inf"))])
header = struct.Struct("!H q")
buffer = bytearray(12)
header.pack_into(buffer, -10, 513, -(2**60))
print(header, header.size, buffer.hex(), header.unpack_from(buffer, offset=2), list(struct.iter_unpack("<3H", buffer)))
show(lambda: struct.pack("B", 256), lambda: struct.pack("i", 1.0), lambda: struct.pack("ii", 1), lambda: struct.pack(">f", 1e300))
show(lambda: struct.unpack("i", b""), lambda: struct.calcsize("3"), lambda: struct.calcsize("<n"), lambda: header.unpack_from(buffer, 5))
