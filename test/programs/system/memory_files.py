import copy
import io

text = io.StringIO("a😀b\r\nc", newline=None)
print(text.read(2), text.tell(), text.write("🙂🙂"), repr(text.getvalue()), repr(text.newlines))
print(text.seek(8), text.write("!"), repr(text.getvalue()), text.truncate(3), text.seek(0), list(text))
twin = copy.copy(text)
print(twin.getvalue(), twin.tell())
text.close()
for action in (text.getvalue, lambda: io.StringIO(b""), lambda: twin.seek(-1), lambda: twin.write(1), twin.fileno):
    try:
        action()
    except (ValueError, TypeError) as error:
        print(type(error).__name__, error)

data = io.BytesIO(b"one\ntwo\n")
target = bytearray(3)
print(data.readline(), data.readinto(target), target, data.seek(10), data.write(b"x"), data.getvalue())
with data.getbuffer() as view:
    view[0] = 79
print(data.seek(0), data.readlines(5), isinstance(data, io.BufferedIOBase))


class Trickle(io.RawIOBase):
    def __init__(self, content):
        self.content = content

    def readable(self):
        return True

    def readinto(self, buffer):
        piece, self.content = self.content[:1], self.content[1:]
        buffer[: len(piece)] = piece
        return len(piece)


print(Trickle(b"ab\ncd").readlines(), Trickle(b"xyz").read())
print(list(io.TextIOWrapper(io.BufferedReader(Trickle("é😀\r\nb\rc".encode())), "utf-8")))
print(list(io.TextIOWrapper(io.BufferedReader(Trickle(b"a\r\nb\r\r\n")), "ascii", newline="\r\n")))


class Shouting(io.StringIO):
    def write(self, text):
        return super().write(text.upper())


with Shouting() as loud:
    print("quiet", file=loud)
    print(repr(loud.getvalue()))
print(loud.closed)
