# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


from annotationlib import Format, ForwardRef, call_evaluate_function, get_annotations
from typing import Annotated, Optional, get_type_hints

def noisy():
    print("evaluated")
    return int

def lazy(x: noisy()) -> None: ...

def early(a: Later, b: list[Later], c: "dict[str, Later | None]", d: Optional["Later"]) -> Annotated[int, 1]: ...

class Node:
    Alias = str
    label: Alias
    child: Node | None = None
    if False:
        skipped: int

def enclosing():
    def inner(x: local): ...
    reference = get_annotations(inner, format=Format.FORWARDREF)["x"]
    local = bytes
    return reference

type Pair[T: Missing] = tuple[T, T]

total: float = 0
print("defined", lazy.__annotations__, lazy.__annotations__, Node.__annotations__)
show("value", lambda: early.__annotations__)
print(get_annotations(early, format=Format.STRING))
found = get_annotations(early, format=Format.FORWARDREF)
print(found["a"].__forward_arg__, type(found["b"].__args__[0]), found["d"])

class Later: pass

print(found["a"].evaluate(), enclosing().evaluate(), get_type_hints(early))
print(get_annotations(early, eval_str=True)["c"], get_type_hints(early, include_extras=True)["return"])
print(Pair, Pair[int], Pair.__value__, call_evaluate_function(Pair.__type_params__[0].evaluate_bound, Format.STRING))
show("bound", lambda: Pair.__type_params__[0].__bound__)
show("unknown", lambda: ForwardRef("nowhere").evaluate())
show("no annotations", lambda: get_annotations(1))
show("builtin", lambda: int.__annotations__)
show("format", lambda: get_annotations(lazy, format=2))
