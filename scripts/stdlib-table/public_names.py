"""Prints, as JSON, the public names of each module that is named on the command line, or why it cannot be imported."""

import importlib
import json
import sys
import warnings


def describe(name: str) -> list[str] | str:
    try:
        module = importlib.import_module(name)
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    if hasattr(module, "__all__"):
        return sorted(one for one in module.__all__ if hasattr(module, one))
    return sorted(one for one in dir(module) if not one.startswith("_") and not isinstance(getattr(module, one), type(sys)))


warnings.simplefilter("ignore")
print(json.dumps({name: describe(name) for name in sys.argv[1:]}))
