"""`types.coroutine`: making generators awaitable."""

from collections.abc import Coroutine, Generator
from functools import wraps
from types import CodeType, CoroutineType, FunctionType, GeneratorType
from typing import Any

__name__ = "types"

_GENERATOR, _COROUTINE, _ITERABLE_COROUTINE = 0x20, 0x80, 0x100


def _forwarded(name: str) -> property:
    return property(lambda self: getattr(self._generator, name))


class _GeneratorWrapper:
    """An awaitable around a generator that is not marked as one."""

    gi_code = cr_code = _forwarded("gi_code")
    gi_frame = cr_frame = _forwarded("gi_frame")
    gi_running = cr_running = _forwarded("gi_running")
    gi_suspended = cr_suspended = _forwarded("gi_suspended")
    gi_yieldfrom = cr_await = _forwarded("gi_yieldfrom")

    def __init__(self, gen: Any) -> None:
        self._generator = gen
        for name in ("__name__", "__qualname__"):
            setattr(self, name, getattr(gen, name, None))

    def __iter__(self) -> Any:
        return self._generator if type(self._generator) is GeneratorType else self

    __await__ = __iter__

    def __next__(self) -> Any:
        return next(self._generator)

    def send(self, val: object) -> Any:
        return self._generator.send(val)

    def throw(self, tp: object, *rest: object) -> Any:
        return self._generator.throw(tp, *rest)

    def close(self) -> Any:
        return self._generator.close()


def _awaitable(result: Any) -> Any:
    if type(result) is CoroutineType or (type(result) is GeneratorType and result.gi_code.co_flags & _ITERABLE_COROUTINE):
        return result
    return _GeneratorWrapper(result) if isinstance(result, Generator) and not isinstance(result, Coroutine) else result


def coroutine(func: Any) -> Any:
    """Let `await` take what a generator function returns."""
    if not callable(func):
        raise TypeError("types.coroutine() expects a callable")
    code: Any = getattr(func, "__code__", None) if func.__class__ is FunctionType else None
    flags = code.co_flags if code.__class__ is CodeType else 0
    if flags & (_COROUTINE | _ITERABLE_COROUTINE):
        return func
    if flags & _GENERATOR:
        func.__code__ = code.replace(co_flags=flags | _ITERABLE_COROUTINE)
        return func
    return wraps(func)(lambda *args, **kwargs: _awaitable(func(*args, **kwargs)))
