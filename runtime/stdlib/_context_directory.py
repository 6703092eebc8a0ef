"""`contextlib.chdir`."""

import os
from _context_protocols import AbstractContextManager

# The class is pickled and shown under the name that it is imported from.
__name__ = "contextlib"


class chdir(AbstractContextManager):
    """Changes the working directory for the length of the block."""

    def __init__(self, path: str | os.PathLike) -> None:
        self.path = path
        self._left: list[str] = []

    def __enter__(self) -> None:
        self._left.append(os.getcwd())
        os.chdir(self.path)

    def __exit__(self, *exc_info: object) -> None:
        os.chdir(self._left.pop())
