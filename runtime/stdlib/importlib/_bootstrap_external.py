"""CPython's file-based finders and loaders, under the name that importlib's submodules know them by."""

import sys

from . import _bootstrap

sys.modules[__name__] = _bootstrap._bootstrap_external
