"""What the native loader and finder leave to Python: the parts of their protocols that are about files."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.abc import FileLoader
    from importlib.machinery import ModuleSpec
    from importlib.resources.abc import TraversableResources
    from types import CodeType


def get_code(loader: FileLoader, name: str) -> CodeType | None:
    source = loader.get_source(name)
    return None if source is None else compile(source, loader.path, "exec", dont_inherit=True)


def get_data(loader: FileLoader, path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def get_resource_reader(loader: FileLoader, name: str) -> TraversableResources | None:
    from importlib.readers import FileReader

    return None if loader.path is None else FileReader(loader)


def find_through_path_hooks(name: str, path: list[str] | None) -> ModuleSpec | None:
    from importlib.machinery import PathFinder

    # The library's own folders have been searched, and its archive has modules that are hidden on purpose.
    entries = [entry for entry in (sys.path if path is None else path) if "python_stdlib.zip" not in str(entry)]
    spec = PathFinder.find_spec(name, entries)
    return spec if spec is not None and spec.loader is not None else None
