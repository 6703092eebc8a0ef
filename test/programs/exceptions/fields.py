# python: 3.14
def attempt(action):
    try:
        print(repr(action()))
    except BaseException as error:
        print(type(error).__name__, error)


for error in [
    Exception(),
    Exception(1, "a"),
    KeyError(""),
    StopIteration(1, 2),
    SystemExit(1, 2),
    OSError("only"),
    OSError(None, "text", "from", None, "to"),
    BlockingIOError(None, "full", 7),
    ImportError("message", name="n", path="p"),
    AttributeError("message", name="n", obj=[]),
    SyntaxError("bad", ("dir/file.py", 3, 1, "text")),
    UnicodeEncodeError("ascii", "a\U0001f600", 1, 2, "why"),
    UnicodeDecodeError("utf-8", bytearray(b"\xff\xfe"), 0, 2, "why"),
    UnicodeTranslateError("\xe9", 0, 1, "why"),
]:
    print(repr(error), "|", error, "|", error.__reduce__()[1:])

print(StopIteration(1, 2).value, SystemExit(1, 2).code, BlockingIOError(None, "", 7).characters_written)
attempt(lambda: OSError().characters_written)
attempt(lambda: ValueError(key=1))
attempt(lambda: NameError(other=1))
attempt(lambda: SyntaxError("", (1, 2)))
attempt(lambda: UnicodeEncodeError("a"))
attempt(lambda: Exception().add_note(1))
for name in "__traceback__", "__cause__", "__context__", "__suppress_context__", "args":
    attempt(lambda: setattr(Exception(), name, 1))
    attempt(lambda: delattr(Exception(), name))


class Custom(OSError):
    def __init__(self, path):
        super().__init__(None, "missing", path)


print(Custom("p"), Custom("p").args)


def inner():
    raise KeyError(1)


try:
    try:
        inner()
    except KeyError:
        raise
except KeyError as caught:
    link = caught.__traceback__
    print(link.tb_frame.f_code.co_name, link.tb_next.tb_frame.f_code.co_name, link.tb_next.tb_next)
    print(link.tb_lineno - link.tb_next.tb_lineno)
    attempt(lambda: setattr(link.tb_next, "tb_next", link))


def forever():
    forever()


try:
    forever()
except RecursionError:
    print("RecursionError")
