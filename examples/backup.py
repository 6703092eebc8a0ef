# python: py2js
"""`defer`: clean-up is written beside the step that needs it, and runs however the function ends."""

import shutil
import tempfile
from pathlib import Path


def back_up(notes):
    folder = Path(tempfile.mkdtemp())
    defer shutil.rmtree(folder)
    defer print("cleaning up")
    file = open(folder / "notes.txt", "w")
    defer file.close()
    return sum(file.write(note + "\n") for note in notes)


print(back_up(["buy milk", "call Ada"]), "characters")
try:
    back_up([None])
except TypeError:
    print("a note must be text")
