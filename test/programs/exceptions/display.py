import io
import sys


def show(error):
    """Prints what the standard hook does, without the lines of frames, which hold paths and carets."""
    sys.stderr, real = io.StringIO(), sys.stderr
    sys.__excepthook__(type(error), error, None)
    text, sys.stderr = sys.stderr.getvalue(), real
    print(text)


class Unprintable(Exception):
    def __str__(self):
        raise RuntimeError


def chained(error, cause=None, context=None):
    error.__context__ = context
    if cause:
        error.__cause__ = cause
    return error


noted = ValueError("two\nlines")
noted.add_note("a note")
show(chained(noted, cause=chained(KeyError("k"), context=Unprintable())))
cycle = OSError()
show(chained(cycle, context=chained(TypeError(), context=cycle)))
show(SyntaxError("bad", ("f.py", 2, 9, "    x = (1 2)\n", 2, 12)))
show(SyntaxError("no place"))
show(ExceptionGroup("outer", [noted, ExceptionGroup("inner", [TypeError(1), chained(OSError(), cause=KeyError())])]))
show(ExceptionGroup("wide", [ValueError(number) for number in range(17)]))
deep = ValueError()
for level in range(12):
    deep = ExceptionGroup(str(level), [deep])
show(deep)
