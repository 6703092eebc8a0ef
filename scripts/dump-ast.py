"""Prints, for each file named on standard input, one line of JSON with CPython's tree of it, or null if it has none."""

import ast
import importlib.util
import json
import struct
import sys
import warnings

IGNORED_FIELDS = {"type_comment", "type_ignores"}


def constant(value: object) -> str:
    if isinstance(value, (float, complex)):
        part = value.imag if isinstance(value, complex) else value
        return f"{type(value).__name__} {struct.pack('>d', part).hex()}"
    if isinstance(value, bool) or value is None or value is ...:
        return repr(value)
    if isinstance(value, int):
        return f"int {value:x}"
    if isinstance(value, bytes):
        return f"bytes {value.hex()}"
    return f"str {value}"


def column(line: str, utf8_offset: int) -> int:
    """CPython counts bytes of UTF-8, and JavaScript units of UTF-16."""
    if line.isascii():
        return utf8_offset
    return len(line.encode()[:utf8_offset].decode(errors="ignore").encode("utf-16-le")) // 2


def plain(node: object, lines: list[str]) -> object:
    if isinstance(node, list):
        return [plain(item, lines) for item in node]
    if isinstance(node, (ast.expr_context, ast.boolop, ast.operator, ast.unaryop, ast.cmpop)):
        return type(node).__name__
    if not isinstance(node, ast.AST):
        return node
    result: dict[str, object] = {"kind": type(node).__name__}
    for name, value in ast.iter_fields(node):
        if name == "value" and isinstance(node, (ast.Constant, ast.MatchSingleton)):
            result[name] = constant(value)
        elif name in ("simple", "is_async"):
            result[name] = bool(value)
        elif name not in IGNORED_FIELDS:
            result["prefix" if name == "kind" else name] = plain(value, lines)
    if node._attributes:
        line, start, end_line, end = (getattr(node, name) for name in node._attributes)
        result.update(line=line, column=column(lines[line - 1], start))
        result.update(endLine=end_line, endColumn=column(lines[end_line - 1], end))
    return result


def tree_of(path: str) -> object:
    with open(path, "rb") as file:
        data = file.read()
    try:
        compile(data, path, "exec")
        return plain(ast.parse(data), importlib.util.decode_source(data).split("\n"))
    except (SyntaxError, ValueError):
        return None


warnings.simplefilter("ignore")
sys.setrecursionlimit(10_000)
for name in sys.stdin.read().splitlines():
    print(json.dumps(tree_of(name)))
