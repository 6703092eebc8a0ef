"""Collects the docstrings and signatures of the modules that py2js writes in TypeScript, from CPython 3.14."""

import importlib
import json
import sys
import warnings
from collections.abc import Iterator


def entries(title: str, value: object) -> Iterator[tuple[str, list[str | None]]]:
    doc = getattr(value, "__doc__", None)
    is_own = isinstance(value, type) or doc is not type(value).__doc__ and doc != type(value).__doc__
    if is_own and isinstance(doc, str):
        signature = getattr(value, "__text_signature__", ...)
        is_native = not isinstance(value, type) or value.__flags__ & 1 << 8
        yield title, [doc, signature] if is_native and isinstance(signature, str | None) else [doc]


def members(module_name: str) -> Iterator[tuple[str, list[str | None]]]:
    if module_name.partition(".")[0] not in sys.stdlib_module_names:
        return
    try:
        module = importlib.import_module(module_name)
    except ImportError:
        return
    for name, value in list(vars(module).items()):
        if not callable(value):
            continue
        own_title = f"{getattr(value, '__module__', module_name)}.{getattr(value, '__name__', name)}"
        for title in {f"{module_name}.{name}", own_title}:
            title = title.removeprefix("builtins.")
            yield from entries(title, value)
            for key, member in vars(value).items() if isinstance(value, type) else ():
                is_wrapped = isinstance(member, staticmethod | classmethod)
                yield from entries(f"{title}.{key}", member.__func__ if is_wrapped else member)


def document(module_names: str) -> str:
    """In JSON, by dotted name: the docstring and, for what is written in C, the signature."""
    warnings.simplefilter("ignore")
    return json.dumps(dict(sorted(dict(entry for name in module_names.split() for entry in members(name)).items())))
