def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


x = 10
print(eval("x + 1"), eval("  x, 2\n"), eval(b"'\xc3\xa9'"), eval("x", {"x": 1}), eval("x", {"x": 1}, {"x": 2}))
exec("y = x * 2")
print(y)


def sees_locals(a):
    exec("a = 0")
    return eval("a + x"), eval("[a + i for i in range(2)]")


print(sees_locals(1))

shared = {}
exec("def f(n):\n    return n and n + f(n - 1)\nclass C:\n    v = f(3)", shared)
print(sorted(shared), shared["C"].v, shared["f"](4), shared["C"].__module__)

outer, inner = {}, {}
exec("global g\ng = 1\nk = 2\ndef h(): return k", outer, inner)
print(sorted(outer), sorted(inner))
attempt(inner["h"])


class Upper:
    def __getitem__(self, name):
        return name.upper()


print(eval("a + b", {}, Upper()))
attempt(lambda: eval("len('a')", {"__builtins__": {}}))

code = compile("n = n + 1", "counter.py", "exec")
state = {"n": 0}
exec(code, state)
print(eval(code, state), state["n"], code.co_filename, code.co_name)
exec(compile("1 + 1; None; 'a'", "<prompt>", "single"))
exec(compile("assert False\nprint(__debug__)", "<optimized>", "exec", optimize=1))

attempt(lambda: list(map(eval, ["1 + 1", "abs(-3)"])))
attempt(lambda: eval(1))
attempt(lambda: eval("1", []))
attempt(lambda: exec("1", {}, 1))
attempt(lambda: compile("1", "f", "run"))
attempt(lambda: compile("1", "f", "exec", 1))
attempt(lambda: eval("x = 1"))
attempt(lambda: eval(""))
attempt(lambda: eval("1 / 0"))

for source, given in ("import math", {}), ("class A: pass", {}), ("import a.b; seen(a)", {"__import__": lambda name, *rest: name, "seen": print}):
    try:
        exec(source, {"__builtins__": given})
    except (ImportError, NameError) as error:
        print(repr(error))
