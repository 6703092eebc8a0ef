"""What other modules need of `dis`. py2js compiles to JavaScript, so there is no bytecode to show."""

from collections import namedtuple
from collections.abc import Callable

COMPILER_FLAG_NAMES: dict[int, str] = {
    0x1: "OPTIMIZED",
    0x2: "NEWLOCALS",
    0x4: "VARARGS",
    0x8: "VARKEYWORDS",
    0x10: "NESTED",
    0x20: "GENERATOR",
    0x40: "NOFREE",
    0x80: "COROUTINE",
    0x100: "ITERABLE_COROUTINE",
    0x200: "ASYNC_GENERATOR",
    0x4000000: "HAS_DOCSTRING",
    0x8000000: "METHOD",
}

Positions = namedtuple("Positions", ["lineno", "end_lineno", "col_offset", "end_col_offset"], defaults=[None] * 4)


def _refusing(name: str) -> Callable[..., object]:
    def refuse(*args: object, **kwargs: object) -> object:
        raise NotImplementedError(f"py2js compiles to JavaScript, so dis.{name} has no bytecode to work on")

    return refuse


Bytecode = _refusing("Bytecode")
code_info = _refusing("code_info")
dis = _refusing("dis")
disassemble = _refusing("disassemble")
distb = _refusing("distb")
findlabels = _refusing("findlabels")
findlinestarts = _refusing("findlinestarts")
get_instructions = _refusing("get_instructions")
show_code = _refusing("show_code")
stack_effect = _refusing("stack_effect")
