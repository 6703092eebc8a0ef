import io
import sys
from contextlib import redirect_stdout


class Loud:
    def __str__(self):
        print("<inner>", end="")
        return "loud"


class Recorder(list):
    write = list.append

    def flush(self):
        self.append("flush")


print(1, "a", None, sep="-", end="!\n")
print(1, 2, sep=None, end=None)
print("first", Loud())
recorder = Recorder()
print(1, 2, file=recorder, flush=True)
print(recorder)
for options in ({"sep": 1}, {"end": b""}, {"file": 3}):
    try:
        print(1, 2, **options)
    except (TypeError, AttributeError) as error:
        print(type(error).__name__, error)

with redirect_stdout(io.StringIO()) as captured:
    print("hidden")
print(repr(captured.getvalue()))

print(sys.stdout.write("é😀\n"), flush=True)
sys.stdout.buffer.write(b"bytes\n")
print("text after bytes")
print(sys.stdout.name, sys.stdout.mode, sys.stdout.fileno(), sys.stderr.errors)

sys.stdin = io.StringIO("one\ntwo")
print(input("? "), input())
try:
    input()
except EOFError as error:
    print(error)

sys.stdout = None
print("nowhere")
sys.stdout = sys.__stdout__
try:
    exit(3)
except SystemExit as error:
    print(error.code)
