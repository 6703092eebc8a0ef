import os
import tempfile

from _tour import show

folder = tempfile.TemporaryDirectory()
os.chdir(folder.name)
with open("a.txt", "w") as file:
    file.write("one\ntwo\n")


@show
def use_errno():
    import errno

    return errno.errorcode[errno.ENOENT]


@show
def use_filecmp():
    import filecmp

    return filecmp.cmp("a.txt", "a.txt", shallow=False)


@show
def use_fileinput():
    import fileinput

    with fileinput.input(["a.txt"], encoding="utf-8") as lines:
        return list(lines)


@show
def use_genericpath():
    import genericpath

    return genericpath.commonprefix(["abc", "abd"])


@show
def use_glob():
    import glob

    return glob.glob("*.txt")


@show
def use_gzip():
    import gzip

    return gzip.decompress(gzip.compress(b"data"))


@show
def use_io():
    import io

    return io.TextIOWrapper(io.BytesIO(b"a\r\nb"), "utf-8").readlines()


@show
def use_linecache():
    import linecache

    return linecache.getline("a.txt", 2)


@show
def use_mailbox():
    import mailbox

    box = mailbox.Maildir("mail")
    key = box.add("Subject: s\n\nbody")
    return box[key]["Subject"]


@show
def use_netrc():
    import netrc

    open("netrc", "w").write("machine example.org login me")
    return netrc.netrc("netrc").authenticators("example.org")


@show
def use_ntpath():
    import ntpath

    return ntpath.splitdrive("C:\\a")


@show
def use_os():
    import os

    return os.path.getsize("a.txt")


@show
def use_pathlib():
    import pathlib

    return pathlib.Path("a.txt").read_text().split()


@show
def use_posix():
    import posix

    return "a.txt" in posix.listdir(".")


@show
def use_posixpath():
    import posixpath

    return posixpath.normpath("a/../b/./c")


@show
def use_shelve():
    import shelve

    with shelve.Shelf({}) as shelf:
        shelf["k"] = [1]
        return shelf["k"]


@show
def use_shutil():
    import shutil

    return open(shutil.copy("a.txt", "b.dat")).read()


@show
def use_stat():
    import os
    import stat

    return stat.S_ISREG(os.stat("a.txt").st_mode), stat.filemode(0o100644)


@show
def use_tarfile():
    import tarfile

    with tarfile.open("t.tar", "w") as tar:
        tar.add("a.txt")
    return tarfile.open("t.tar").extractfile("a.txt").read()


@show
def use_zipapp():
    import os
    import zipapp

    os.mkdir("app")
    open("app/__main__.py", "w").write("pass")
    zipapp.create_archive("app", interpreter="python3")
    return zipapp.get_interpreter("app.pyz")


@show
def use_zipfile():
    import zipfile

    with zipfile.ZipFile("z.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("m.py", "X = 1")
    return zipfile.ZipFile("z.zip").read("m.py")


@show
def use_zipimport():
    import zipimport

    return zipimport.zipimporter("z.zip").get_source("m")


@show
def use_zlib():
    import zlib

    return zlib.decompress(zlib.compress(b"data")), zlib.adler32(b"data")


os.chdir("/")
folder.cleanup()


@show
def use_mmap():
    import mmap
    import re
    import tempfile

    seen = []
    with tempfile.TemporaryFile() as file:
        file.write(b"one\ntwo\nthree")
        file.flush()
        for access in mmap.ACCESS_COPY, mmap.ACCESS_WRITE:
            with mmap.mmap(file.fileno(), 0, access=access) as mapped:
                mapped[:3] = b"ONE"
                mapped[-1] = 69
                seen += [mapped.readline(), mapped.find(b"t"), mapped.rfind(b"t"), mapped[::-4], re.findall(b"t.", mapped)]
            file.seek(0)
            seen.append(file.raw.read())
    return seen
