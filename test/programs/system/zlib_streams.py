import gzip
import io
import zipfile
import zlib

data = b"".join(b"%d squared is %d\n" % (n, n * n) for n in range(3000))
for level in (0, 1, 6, 9):
    packed = zlib.compress(data, level)
    print(level, len(packed), zlib.crc32(packed), zlib.adler32(packed), zlib.decompress(packed) == data)

packer = zlib.compressobj(zdict=b"squared is")
head = packer.compress(data[:100]) + packer.flush(zlib.Z_SYNC_FLUSH)
twin = packer.copy()
unpacker = zlib.decompressobj(zdict=b"squared is")
print(unpacker.decompress(head + twin.compress(b"!") + twin.flush() + b"rest", 20), unpacker.eof)
print(unpacker.flush()[-5:], unpacker.eof, unpacker.unused_data, len(packer.flush()))

for broken in (packed[:-1], b"not zlib", packed[:-1] + b"?"):
    try:
        zlib.decompress(broken)
    except zlib.error as error:
        print(error)

with gzip.open(io.BytesIO(gzip.compress(data) * 2), "rt") as file:
    print(sum(1 for _ in file))
archive = io.BytesIO()
with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
    writer.writestr("squares.txt", data)
with zipfile.ZipFile(archive) as reader:
    print(reader.infolist()[0].compress_size, reader.read("squares.txt") == data)
