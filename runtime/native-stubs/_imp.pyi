from builtins import __import__ as __import__
from importlib.machinery import ModuleSpec as ModuleSpec
from types import ModuleType

def import_absolute(name: str, /) -> ModuleType: ...
