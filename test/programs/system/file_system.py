import errno
import glob
import os
import shutil
import stat
import tempfile
from pathlib import Path

with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    Path("a/b").mkdir(parents=True)
    Path("a/b/é.txt").write_text("text", encoding="utf-8")
    Path("a/link").symlink_to("b/é.txt")
    shutil.copytree("a", "copy", symlinks=True)
    print(sorted(glob.glob("**", recursive=True)), os.readlink("copy/link"), os.listdir(b"a/b"))
    print(sorted((entry.name, entry.is_dir(), entry.is_file(), entry.is_symlink()) for entry in os.scandir("a")))

    os.chmod("a/link", 0o640)
    os.utime("a/link", (1, 1234567890.5))
    status = os.stat("a/link")
    print(stat.filemode(status.st_mode), status.st_size, status.st_mtime, status[stat.ST_MTIME], status.st_mtime_ns)

    for action in (
        lambda: os.mkdir("a"),
        lambda: os.rmdir("a"),
        lambda: os.remove("a"),
        lambda: os.rename("no", "where"),
        lambda: os.listdir("a/link"),
        lambda: os.close(99),
    ):
        try:
            action()
        except OSError as error:
            print(type(error).__name__, errno.errorcode[error.errno], error)

    fd = os.open("raw", os.O_RDWR | os.O_CREAT)
    twin = os.dup(fd)
    print(os.write(fd, b"abcdef"), os.lseek(twin, 2, os.SEEK_SET), os.read(fd, 2), os.fstat(twin).st_size)
    os.close(fd)
    os.close(twin)
    os.makedirs("top/inner")
    top = os.open("top", os.O_RDONLY)
    os.close(os.open("inner/made", os.O_CREAT | os.O_WRONLY, dir_fd=top))
    print(os.listdir(top), [(path, folders, files) for path, folders, files, _ in os.fwalk("top")])
    os.close(top)
    os.chdir("/")

reader, writer = os.pipe()
print("before", flush=True)
saved = os.dup(1)
os.dup2(writer, 1)
print("through the pipe", flush=True)
os.dup2(saved, 1)
os.close(writer)
print(open(reader).read().upper())
