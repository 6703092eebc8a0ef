# python: 3.14
import codeop
import warnings

for source in ["f(a b)", "x = 'é' +", "if x:\n  a\n b", "def f():\n  nonlocal q", "(1,\n2", "f() = 1", "0777"]:
    try:
        compile(source + "\n", "text.py", "exec")
    except SyntaxError as error:
        print(type(error).__name__, error.msg, error.filename, error.lineno, error.offset)

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    compile("'\\q'\nx is 1", "text.py", "exec")
print([(w.category.__name__, w.lineno, str(w.message)[:20]) for w in caught])

with warnings.catch_warnings():
    warnings.simplefilter("error")
    try:
        compile("x is 1", "text.py", "exec")
    except SyntaxError as error:
        print(error.msg)

for source in ["x = 1", "if x:", "if x:\n  y", "if x:\n  y\n", "f(", "'''", "x +", ""]:
    try:
        print(repr(source), codeop.compile_command(source) is not None)
    except SyntaxError as error:
        print(repr(source), error.msg)
