# bundle: no (it runs source text and reads its own folder)
from _tour import show


@show
def use_future():
    import __future__

    return __future__.annotations.getOptionalRelease()


@show
def use_ast():
    import ast

    return ast.unparse(ast.parse("x=(1+2)*y")), ast.literal_eval("{1: (2,)}")


@show
def use_code():
    import code

    return code.InteractiveInterpreter().runsource("if x:")


@show
def use_codeop():
    import codeop

    return codeop.compile_command("def f():")


@show
def use_doctest():
    import doctest

    test = doctest.DocTestParser().get_doctest(">>> 1 + 1\n2", {}, "t", None, 0)
    return tuple(doctest.DocTestRunner().run(test))


@show
def use_importlib():
    import importlib

    return importlib.import_module("json").__name__


@show
def use_inspect():
    import inspect

    return str(inspect.signature(lambda a, *, b=1: 0))


@show
def use_pickletools():
    import pickletools

    return [op.name for op, _, _ in pickletools.genops(b"K\x01.")]


@show
def use_pkgutil():
    import pkgutil

    return pkgutil.resolve_name("os.path:basename")("a/b")


@show
def use_pyclbr():
    import pyclbr

    return sorted(pyclbr.readmodule_ex("_tour"))


@show
def use_pydoc():
    import pydoc

    return pydoc.splitdoc("Title\n\nBody")


@show
def use_rlcompleter():
    import rlcompleter

    return rlcompleter.Completer({"alpha": 1}).complete("alp", 0)


@show
def use_runpy():
    import runpy

    return "show" in runpy.run_module("_tour")


@show
def use_sysconfig():
    import sysconfig

    return sysconfig.get_python_version()[:2]


@show
def use_tabnanny():
    import tabnanny

    return tabnanny.Whitespace("\t").equal(tabnanny.Whitespace(" " * 8))


@show
def use_timeit():
    import timeit

    return timeit.timeit("1 + 1", number=3) >= 0


@show
def use_token():
    import token

    return token.tok_name[token.NAME]


@show
def use_tokenize():
    import io
    import tokenize

    return [t.string for t in tokenize.generate_tokens(io.StringIO("a += 1\n").readline)]


@show
def use_unittest():
    import unittest.mock

    m = unittest.mock.Mock(return_value=1)
    m(2)
    unittest.TestCase().assertEqual(m.call_count, 1)
    return m.call_args


@show
def use_builtin_signatures():
    import inspect

    class Plain:
        pass

    return [str(inspect.signature(one)) for one in (Plain, print, len, str.split, "".split, object.__init__)]
