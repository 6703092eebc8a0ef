"""The system's tables of users and groups, for `pwd` and `grp`."""


def read_table(path: str, width: int, numeric: tuple[int, ...]) -> list[list]:
    try:
        with open(path, encoding="utf-8", errors="surrogateescape") as file:
            rows = [line.rstrip("\n").split(":") for line in file if not line.startswith(("#", "+", "-"))]
    except (OSError, NotImplementedError):
        return []
    return [[int(cell) if at in numeric else cell for at, cell in enumerate(row)] for row in rows if len(row) == width]


def check_name(caller: str, name: object) -> None:
    if not isinstance(name, str):
        raise TypeError(f"{caller}() argument must be str, not {type(name).__name__}")
    if "\0" in name:
        raise ValueError("embedded null byte")


def check_id(kind: str, number: object) -> None:
    if not isinstance(number, int):
        raise TypeError(f"{kind} should be integer, not {type(number).__name__}")


def show_module_in_repr(cls: type) -> None:
    plain = cls.__repr__
    cls.__repr__ = lambda self: f"{cls.__module__}.{plain(self)}"  # pyright: ignore[reportAttributeAccessIssue, reportCallIssue]
