# python: 3.14
def show(label, action):
    try:
        print(label, "->", action())
    except Exception as error:
        print(label, "->", type(error).__name__, error)


from typing import (
    Annotated, Any, Callable, ClassVar, Concatenate, Dict, Generator, Generic, List, Literal, NewType, Optional,
    ParamSpec, Tuple, TypeVar, TypeVarTuple, Union, cast, get_args, get_origin, get_overloads, overload,
)

T = TypeVar("T")
S = TypeVar("S", default=str)
P = ParamSpec("P")
Ts = TypeVarTuple("Ts")
UserId = NewType("UserId", int)

class Box(Generic[T, S]): pass
class Row[A, *Rest, **Call]: pass

@overload
def twice(x: int): ...
@overload
def twice(x: str): ...
def twice(x):
    return x * 2

for form in [
    Optional[int], Union[int, str, int], List[T][int], Dict[str, List[T]][bytes], Tuple[()], Tuple[int, ...],
    Callable[[int], T][str], Callable[Concatenate[int, P], T][[str], None], Callable[..., Any], Literal[1, True, 1],
    Annotated[Annotated[T, "a"], "b"][int], Generator[int], Box[int], Row[int, str, bytes, [int]], tuple[T, *Ts][int, str, str],
    dict[T, T][int] | None, (T | None)[int], UserId | None, ClassVar[int], List["Box"],
]:
    print(form, "|", get_origin(form), "|", get_args(form))
print(List[int] is List[int], int | str == Union[str, int], Box[int]().__orig_class__, Row.__parameters__)
print(UserId(3), UserId, cast(str, 1), len(get_overloads(twice)), isinstance([], List), T.__module__, P.args)
show("too many", lambda: List[int, str])
show("too few", lambda: Box[()])
show("not generic", lambda: List[int][str])
show("plain", lambda: List[Optional])
show("qualifier", lambda: Optional[ClassVar[int]])
show("tuple", lambda: Optional[int, str])
show("instantiate", lambda: List[int]())
show("any", Any)
show("check", lambda: isinstance([], List[int]))
show("repeat", lambda: Generic[T, T])
show("default order", lambda: Generic[S, T])
show("constraint", lambda: TypeVar("U", int))
show("union", lambda: int | "str")
