"""CPython's import machinery, set up to share `ModuleSpec` with the native import system."""

import _frozen_importlib as machinery
import _frozen_importlib_external as external
import _imp
import _thread  # noqa: F401
import _warnings  # noqa: F401
import _weakref  # noqa: F401
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # Whoever imports this module gets `machinery` in its place.
    def __getattr__(name: str) -> Any: ...


machinery.ModuleSpec = _imp.ModuleSpec
machinery._setup(sys, _imp)  # pyright: ignore[reportAttributeAccessIssue]
machinery._bootstrap_external = external  # pyright: ignore[reportAttributeAccessIssue]
external._set_bootstrap_module(machinery)  # pyright: ignore[reportAttributeAccessIssue]


def _find_in_zip(path: str) -> object:
    if not any(suffix in path for suffix in (".zip", ".whl", ".egg", ".pyz")):
        raise ImportError("not a Zip file", path=path)
    from zipimport import zipimporter

    return zipimporter(path)


sys.path_hooks += [_find_in_zip, external.FileFinder.path_hook(*external._get_supported_file_loaders())]  # pyright: ignore[reportAttributeAccessIssue]
sys.modules[__name__] = machinery
