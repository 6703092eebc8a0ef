# python: py2js
# bundle: no (it reads the stubs from the checkout)
import ast
import importlib
from pathlib import Path

STUBS = Path(__file__).parents[3] / "stubs"


def declared(body):
    for node in body:
        name = node.target.id if isinstance(node, ast.AnnAssign) else getattr(node, "name", None)
        if isinstance(name, str) and not name.startswith("_"):
            yield name, node


for file in sorted(STUBS.rglob("*.pyi")):
    name = ".".join(file.relative_to(STUBS).with_suffix("").parts).removesuffix(".__init__")
    module = importlib.import_module(name)
    names = dict(declared(ast.parse(file.read_text()).body))
    missing = [name for name in names if not hasattr(module, name)]
    for owner, node in names.items():
        # A proxy's methods depend on the object behind it.
        if isinstance(node, ast.ClassDef) and owner != "JsProxy":
            methods = [name for name, member in declared(node.body) if not isinstance(member, ast.AnnAssign)]
            missing += [name for name in methods if not hasattr(getattr(module, owner), name)]
    print(name, list(names), "missing:", missing)
