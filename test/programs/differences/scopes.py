# python: py2js
# bundle: no (it checks what `py2js run` does)
import ast
import builtins
import io
import tokenize
import warnings

import _plain
from _case import case, raised


@case
def range_from_outside():
    _plain.range = lambda stop: "ab"
    return _plain.looped(), _plain.counted()


@case
def global_deleted_from_outside():
    del _plain.LIMIT
    print("returned", raised(_plain.limit))
    return _plain.limit_plus_one()


@case
def locals_under_another_name():
    mine, renamed = 1, locals
    return renamed()


@case
def super_under_another_name():
    renamed = super

    class Child:
        def method(self):
            return __class__, renamed()

    return type(Child().method()[1]).__name__


@case
def builtins_global():
    namespace = {}
    exec("", namespace)
    return type(__builtins__).__name__, hasattr(_plain, "__builtins__"), type(namespace.get("__builtins__")).__name__


@case
def site_names():
    return [repr(getattr(builtins, name)).split()[0] for name in ("copyright", "credits", "license")]


@case
def exec_of_function_code():
    return raised(exec, _plain.looped.__code__), raised(exec, compile("1", "", "exec"), closure=())


@case
def inherited_future():
    namespace = {}
    exec("from __future__ import annotations\nexec('def f(a: int): ...')", namespace)
    return namespace["f"].__annotations__


@case
def compile_options():
    optimized = compile("__debug__", "", "eval", ast.PyCF_OPTIMIZED_AST)
    return (
        type(optimized.body).__name__,
        raised(compile, "() -> int", "", "func_type", ast.PyCF_ONLY_AST),
        raised(compile, "from __future__ import barry_as_FLUFL\n1 <> 2", "", "exec"),
        raised(ast.parse, "x = 1  # type: int", type_comments=True),
        raised(compile, ast.fix_missing_locations(ast.Expression(ast.Constant(frozenset()))), "", "eval"),
    )


@case
def extensions_in_ast():
    return raised(ast.parse, "def f():\n    defer g()")


@case
def warning_before_an_error():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return raised(compile, "'\\d'\n1 +", "", "exec"), len(caught)


@case
def tokenize_reads_ahead():
    source = io.StringIO("a\nb\nc\n")
    next(tokenize.generate_tokens(source.readline))
    return source.read()


@case
def coding_line():
    return raised(compile, b"# coding: cp437\n", "", "exec")
