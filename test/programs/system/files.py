import io
import os
import tempfile


def attempt(action):
    try:
        print(action())
    except (OSError, ValueError, TypeError, LookupError) as error:
        print(type(error).__name__, error)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    with open("a", "w", encoding="utf-8", newline="") as file:
        print(file.write("é😀\r\ntwo\rthree\nfour"), file.tell(), file)
    for newline in (None, "", "\n", "\r", "\r\n"):
        with open("a", encoding="utf-8", newline=newline) as file:
            print(list(file), repr(file.newlines))

    for encoding in ("utf-8", "utf-16", "cp1252"):
        with open("b", "w+", encoding=encoding) as file:
            file.writelines(f"línea {n}\n" for n in range(3000))
            file.seek(0)
            places = [(file.tell(), file.readline()) for _ in range(3000)]
            print(encoding, places[1], places[-1], all(file.seek(at) == at and file.readline() == line for at, line in places[::97]))
        with open("b", "a", encoding=encoding) as file:
            file.write("end")
        print(os.path.getsize("b"))

    with open("c", "w+b") as file:
        file.write(b"0123456789")
        print(file.seek(-4, 2), file.read(2), file.write(b"X"), file.tell(), file.seek(0), file.peek()[:3], file.read())
        print(file.truncate(3), file.seek(5), file.write(b"!"), file.seek(0), file.read(), type(file), file.raw)

    attempt(lambda: open("missing"))
    attempt(lambda: open("."))
    attempt(lambda: open("a", "x"))
    attempt(lambda: open("a/b", "w"))
    attempt(lambda: open("a", "rw"))
    attempt(lambda: open("a", "rb", encoding="utf-8"))
    attempt(lambda: open("a", encoding="nothing"))
    attempt(lambda: open("a\0"))
    attempt(lambda: open(1.5))
    attempt(lambda: open("a", encoding="ascii").read())
    attempt(lambda: open("a").write("x"))
    attempt(lambda: open("d", "w").write(b"x"))
    attempt(lambda: open("d", "w", encoding="ascii").write("é"))
    attempt(lambda: open("a").seek(1, 1))
    attempt(file.read)

    # Nothing is lost when a file is never closed, however many there are.
    open("e", "w").write("kept")
    print(open("e").read())
    early = open("e")
    print(early.read(1), sum(len(open("e", "rb").read(1)) for _ in range(3000)), early.seek(0), early.read())
    os.chdir("/")
print(issubclass(io.UnsupportedOperation, (OSError, ValueError)))
