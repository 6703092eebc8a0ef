import sys


def show(error):
    print(type(error).__name__, str(error).split(" (")[0], error.name)


try:
    import no_such_module
except ImportError as error:
    show(error)
try:
    import no_such_package.child
except ImportError as error:
    show(error)
try:
    import shop.no_such_child
except ImportError as error:
    show(error)
try:
    import shop.prices.child
except ImportError as error:
    show(error)
try:
    from shop import no_such_name
except ImportError as error:
    show(error)
try:
    from . import anything
except ImportError as error:
    show(error)

sys.modules["blocked"] = None
try:
    import blocked
except ImportError as error:
    show(error)

for arguments in [("",), (1,), ("shop", None, None, (), -1), ("shop", None, None, [1])]:
    try:
        __import__(*arguments)
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)

print(__import__("shop.parts").__name__, __import__("shop.parts", fromlist=["x"]).__name__)

import builtins

original = builtins.__import__
builtins.__import__ = lambda name, scope, _, names, level: print("hook", name, names, level) or original(name)
import shop
from shop import NAME

builtins.__import__ = original
