# bundle: no (dbm uses SQLite, which a bundle does not hold)
import base64
import bz2
import dbm
import dbm.dumb
import io
import lzma
import os
import random
import shelve
import tarfile
import tempfile
import zipfile

TEXT = b"".join(b"%d bottles of beer\n" % n for n in range(40)) + bytes(300)
# As libbz2 and liblzma compress it.
SAMPLES = [
    (bz2.BZ2Decompressor, b'QlpoOTFBWSZTWYqA0iIAAFTZgMAQQCB/4BMEnAAACCAAhBpH6qn6of+qUaZAAqVJ/qmpoyNANP2cyvkkqepJU464w67d9vG/HRcqqvNUVVu7u7+ySpt51rWdwzKgZMSoAVUAAAtttttuWVvoI9iPgj6I/COBGBGBGAiiMxG38XckU4UJCKgNIiA='),
    (lzma.LZMADecompressor, b'/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4AQZAHBdABgICMfiIZiaCk5bkq/Vy14LY4SGffTPKEQM4nOJRqemGD1aoXeb3zTrqC7jsbVhBn/lzFwHOyZs1w5ZbFPhZrx627egiLGC7+JPFM0QpwDXSNXA+7BvIBFFyoQgOR4IRYv5DPUqluhMB9G00Vz0egAAbTWXotegkLMAAYwBmggAALZ5qUuxxGf7AgAAAAAEWVo='),
    (lzma.LZMADecompressor, b'XQAAgAD//////////wAYCAjH4iGYmgpOW5Kv1cteC2OEhn30zyhEDOJziUanphg9WqF3m98066gu47G1YQZ/5cxcBzsmbNcOWWxT4Wa8etu3oIixgu/iTxTNEKcA10jVwPuwbyARRcqEIDkeCEWL+Qz1KpboTAfRtNFfS8ug//9HhgAA'),
]

for make, sample in SAMPLES:
    data = base64.b64decode(sample)
    reader = make()
    print(b"".join(reader.decompress(bytes([byte])) for byte in data) == TEXT, reader.eof)
    reader = make()
    print(reader.decompress(data + b"rest", 9), reader.needs_input, len(reader.decompress(b"")), reader.unused_data)
    try:
        make().decompress(data[:40] + b"\xff" * 8 + data[48:])
    except (OSError, lzma.LZMAError) as error:
        print(repr(error))

noise = random.Random(1).randbytes(70_000)
for module, options in [
    (bz2, {"compresslevel": 1}),
    (lzma, {"check": lzma.CHECK_SHA256}),
    (lzma, {"format": lzma.FORMAT_ALONE}),
    (lzma, {"filters": [{"id": lzma.FILTER_DELTA, "dist": 2}, {"id": lzma.FILTER_LZMA2}]}),
]:
    print([module.decompress(module.compress(data, **options)) == data for data in (b"", b"a", noise + TEXT * 40)])
    print(len(module.compress(TEXT * 40, **options)) < len(TEXT))

file = io.BytesIO()
with zipfile.ZipFile(file, "w") as archive:
    archive.writestr("b", TEXT, zipfile.ZIP_BZIP2)
    archive.writestr("l", TEXT, zipfile.ZIP_LZMA)
print([zipfile.ZipFile(file).read(name) == TEXT for name in "bl"])

with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "plain")
    with dbm.dumb.open(path) as database:
        database["it's"] = "short"
        database[b"\xff\n"] = b"gone"
        database["it's"] = "long" * 200
        del database[b"\xff\n"]
    with dbm.open(path) as database, open(path + ".dir") as index:
        print(dbm.whichdb(path), database.keys(), len(database["it's"]), index.read())
    with shelve.open(os.path.join(folder, "shelf")) as shelf:
        shelf["primes"] = {2, 3}
    with shelve.open(os.path.join(folder, "shelf"), "r") as shelf:
        print(dbm.whichdb(os.path.join(folder, "shelf")), dict(shelf))
    with tarfile.open(path + ".tar.xz", "w:xz") as archive:
        archive.add(path + ".dat", "data")
    with tarfile.open(path + ".tar.xz") as archive:
        print([(member.name, member.size) for member in archive])

    status = os.stat(path + ".dat")
    os.utime(path + ".dir", (status.st_atime, status.st_mtime))
    print(os.stat(path + ".dir").st_mtime == status.st_mtime, status.n_unnamed_fields, len(status.__match_args__))
