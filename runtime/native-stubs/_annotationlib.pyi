from collections.abc import Callable, Mapping
from typing import Any

VALUE: int
FORWARDREF: int
STRING: int

class ForwardRef:
    __forward_arg__: str
    __forward_module__: str | None
    __forward_is_argument__: bool
    __forward_is_class__: bool
    __owner__: object
    def __init__(
        self,
        arg: str,
        *,
        module: str | None = None,
        owner: object = None,
        is_class: bool = False,
        is_argument: bool = True,
    ) -> None: ...
    def evaluate(
        self,
        *,
        globals: dict[str, Any] | None = None,
        locals: Mapping[str, Any] | None = None,
        type_params: tuple[Any, ...] | None = None,
        owner: object = None,
        format: int = ...,
    ) -> Any: ...

def annotations_to_string(annotations: Mapping[str, object]) -> dict[str, Any]: ...
def call_annotate_function(annotate: Callable[[int], object], format: int, *, owner: object = None) -> object: ...
def call_evaluate_function(evaluate: Callable[[int], object] | None, format: int, *, owner: object = None) -> Any: ...
def get_annotate_from_class_namespace(obj: Mapping[str, object]) -> Callable[[int], dict[str, Any]] | None: ...
def type_repr(value: object) -> str: ...
