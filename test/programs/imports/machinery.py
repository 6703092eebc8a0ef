# bundle: no (it changes sys.path and reads files)
import importlib
import importlib.abc
import importlib.machinery
import importlib.resources
import importlib.util
import os
import pkgutil
import runpy
import sys
import tempfile

here = os.path.dirname(os.path.abspath(__file__))
sys.path += [os.path.join(here, "spread_a"), os.path.join(here, "spread_b")]
from plugins import one, two

print(one.WHERE, two.WHERE, sys.modules["plugins"].__file__)
print(importlib.import_module("..prices", "shop.parts").TOTAL)
print(importlib.util.find_spec("nowhere"), importlib.util.find_spec("cycle").name)
print(isinstance(importlib.util.find_spec("heapq"), importlib.machinery.ModuleSpec))
print(importlib.resources.files("data_pkg").joinpath("note.txt").read_text(), pkgutil.get_data("data_pkg", "note.txt"))
print([(found.name, found.ispkg) for found in pkgutil.iter_modules([os.path.join(here, "shop")])])
print(runpy.run_module("data_pkg.tool", run_name="chosen")["__package__"])
print(runpy.run_path(os.path.join(here, "data_pkg", "__init__.py"))["VERSION"])


class Virtual(importlib.abc.MetaPathFinder, importlib.abc.Loader):
    def find_spec(self, name, path, target=None):
        return importlib.util.spec_from_loader(name, self) if name.startswith("virtual") else None

    def exec_module(self, module):
        module.greeting = f"made for {module.__name__}"


sys.meta_path.insert(0, Virtual())
from virtual_one import greeting

print(greeting)

sys.dont_write_bytecode = True
with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "changing.py")
    with open(path, "w") as file:
        file.write("value = 1\nkept = 'old'\n")
    sys.path.insert(0, folder)
    import changing

    with open(path, "w") as file:
        file.write("value = 22\ndef get(): return value, kept\n")
    print(importlib.reload(changing) is changing, changing.get())

    spec = importlib.util.spec_from_file_location("by_path", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    print(module.__name__, module.value, "by_path" in sys.modules)

    import zipfile

    with zipfile.ZipFile(os.path.join(folder, "lib.zip"), "w") as archive:
        archive.writestr("zipped.py", "value = 'from a zip file'\n")
    sys.path.append(os.path.join(folder, "lib.zip"))
    import zipped

    print(zipped.value)
