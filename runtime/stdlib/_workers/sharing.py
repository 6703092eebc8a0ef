"""How objects pass between interpreters: as pickles, in which a function with no state goes as its code."""

import io
import pickle
import sys
from types import FunctionType, ModuleType, SimpleNamespace

import _hub
from _interpreters import NotShareableError
from _workers import life, pickling

_functions: dict[str, FunctionType] = {}


def _link(script: str, filename: str) -> FunctionType:
    if script not in _functions:
        _functions[script] = _hub.link_function(script, filename, ModuleType("__main__"))
    return _functions[script]


class _Pickler(pickling.Pickler):
    def reducer_override(self, obj: object) -> object:
        if type(obj) is FunctionType and (obj.__module__ == "__main__" or "<" in obj.__qualname__):
            script = _hub.script_of(obj, False)
            if script is not None:
                return _link, (script, obj.__code__.co_filename)
        return super().reducer_override(obj)


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> object:
        if module in ("__main__", "__mp_main__") and _hub.me != 0:
            is_own = module == "__main__" and name.partition(".")[0] in sys.modules["__main__"].__dict__
            if not is_own and life.script_module() is not None:
                module = "__mp_main__"
        return super().find_class(module, name)


def dumps(obj: object) -> bytes:
    try:
        return pickling.dumps(obj, _Pickler)
    except Exception as error:
        raise NotShareableError(f"object does not support cross-interpreter data: {error}") from error


def loads(data: bytes) -> object:
    try:
        return _Unpickler(io.BytesIO(data)).load()
    except Exception as error:
        raise NotShareableError(f"object could not be unpickled: {error}") from error


def summarize(error: BaseException) -> list[str]:
    """What another interpreter learns of an exception that nothing caught."""
    cls = type(error)
    try:
        message = str(error)
    except Exception:
        message = "<exception str() failed>"
    return [cls.__name__, cls.__qualname__, str(cls.__module__), message, _hub.format_exception(error)]


def exception_info(name: str, qualname: str, module: str, message: str, display: str) -> SimpleNamespace:
    """The `excinfo` of an ExecutionFailed, from such a summary."""
    title = qualname if module in ("builtins", "__main__", "__mp_main__") else f"{module}.{qualname}"
    return SimpleNamespace(
        type=SimpleNamespace(__name__=name, __qualname__=qualname, __module__=module),
        msg=message,
        formatted=f"{title}: {message}",
        errdisplay=display.removesuffix("\n"),
    )
