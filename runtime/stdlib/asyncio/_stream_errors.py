"""What a StreamReader raises."""


class IncompleteReadError(EOFError):
    __module__ = "asyncio.exceptions"

    def __init__(self, partial: bytes, expected: int | None) -> None:
        self.partial, self.expected = partial, expected
        total = "undefined" if expected is None else expected
        self.args = (f"{len(partial)} bytes read on a total of {total} expected bytes",)

    def __reduce__(self) -> tuple[type, tuple]:
        return self.__class__, (self.partial, self.expected)


class LimitOverrunError(Exception):
    __module__ = "asyncio.exceptions"

    def __init__(self, message: str, consumed: int) -> None:
        self.args, self.consumed = (message,), consumed

    def __reduce__(self) -> tuple[type, tuple]:
        return self.__class__, (*self.args, self.consumed)
