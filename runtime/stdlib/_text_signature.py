"""Reads the plain signatures of builtins for `inspect`, whose own way loads the compiler, which a build may not have."""

from types import ModuleType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from inspect import Parameter, Signature

_CONSTANTS = {"None": None, "True": True, "False": False, "...": ..., "()": (), "'\\n'": "\n"}


def _default(text: str) -> object:
    """Raises ValueError for what is no plain literal."""
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    if text.count("'") == 2 and text[0] == text[-1] == "'" and "\\" not in text:
        return text[1:-1]
    return int(text)


def _parameters(make: type[Parameter], parts: list[str]) -> list[Parameter]:
    kind = make.POSITIONAL_ONLY if "/" in parts else make.POSITIONAL_OR_KEYWORD
    parameters = []
    for part in parts:
        name, has_default, default = part.removeprefix("$").partition("=")
        if name == "/":
            kind = make.POSITIONAL_OR_KEYWORD
        elif name.startswith("**"):
            parameters.append(make(name[2:], make.VAR_KEYWORD))
        elif name.startswith("*"):
            parameters += [make(name[1:], make.VAR_POSITIONAL)] if name != "*" else []
            kind = make.KEYWORD_ONLY
        else:
            parameters.append(make(name, kind, default=_default(default) if has_default else make.empty))
    return parameters


def trying_plain_first(general: Callable[..., Signature]) -> Callable[..., Signature]:
    def read(cls: type[Signature], obj: object, s: str, skip_bound_arg: bool = True) -> Signature:
        make = cls._parameter_cls  # pyright: ignore[reportAttributeAccessIssue]
        try:
            parameters = _parameters(make, [part.strip() for part in s[1:-1].split(",")] if s != "()" else [])
            if s.startswith("($"):
                receiver = getattr(obj, "__self__", None)
                is_given = receiver is not None and (skip_bound_arg or isinstance(receiver, ModuleType))
                parameters[:1] = [] if is_given else [parameters[0].replace(kind=make.POSITIONAL_ONLY)]
            return cls(parameters)
        except ValueError:
            pass
        return general(cls, obj, s, skip_bound_arg)

    return read
