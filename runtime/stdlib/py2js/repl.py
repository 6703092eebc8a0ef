"""The interactive prompt: `py2js` with no arguments."""

import os
import sys
from types import ModuleType

from py2js._session import Session
from py2js._terminal import interact


def main() -> None:
    module = sys.modules["__main__"] = ModuleType("__main__")
    sys.argv[:] = [""]
    history = os.environ.get("PY2JS_HISTORY", os.path.expanduser("~/.py2js_history"))
    print('py2js, Python 3.14. Tab completes, "await" works at the prompt, and Ctrl-D leaves.', file=sys.stderr)
    interact(Session(module.__dict__), history)


if __name__ == "__main__":
    main()
