"""Starting a worker, and what it does first. Like a spawned process, it finds functions by importing the main script."""

import _hub
import pickle
import posix
import sys
from collections.abc import Callable
from types import ModuleType

# The main script's `__file__` and `__package__`, in a worker.
_script: list[str | None] | None = None
_script_module: ModuleType | None = None
_is_loading_script = False

_UNGUARDED = """a worker was about to start another while it was still importing the main script.
A worker imports that script to find its functions, so the code that starts workers must be guarded:

    if __name__ == '__main__':
        ..."""


def _main_script() -> list[str | None] | None:
    if _hub.me != 0:
        return _script
    main = sys.modules["__main__"]
    # What the workers call the script, and so the module of the instances that they send back.
    sys.modules["__mp_main__"] = main
    file = getattr(main, "__file__", None)
    if file is None or file == "<stdin>" or file.endswith("/__main__.py"):
        return None
    return [file, main.__package__]


def start(kind: str, work: Callable[..., None], args: tuple, name: str | None = None) -> int:
    """Starts a "process" or an "interpreter" that calls `work(*args)`, and gives its id."""
    if _is_loading_script:
        raise RuntimeError(_UNGUARDED)
    argv = [str(word) for word in sys.argv]
    return _hub.start(kind, [kind, name, _main_script(), argv, _hub.directory(), pickle.dumps((work, args))])


def process_name() -> str | None:
    """What `multiprocessing` calls this thread, if it stands for a child process."""
    return None if _hub.me == 0 else _hub.task()[1]


def script_module(is_main: bool = False) -> ModuleType | None:
    """This worker's own run of the main script."""
    global _script_module, _is_loading_script
    if _script_module is None and _script is not None:
        module = _script_module = sys.modules["__mp_main__"] = ModuleType("__mp_main__")
        module.__file__, module.__package__ = _script
        if is_main:
            sys.modules["__main__"] = module
        _is_loading_script = True
        try:
            _hub.run_main(module, module.__file__)
        except BaseException:
            _script_module = None
            raise
        finally:
            _is_loading_script = False
    return _script_module


def live() -> None:
    global _script
    kind, _, _script, sys.argv[:], directory, call = _hub.task()
    sys.modules["__main__"] = ModuleType("__main__")
    if kind == "process":
        posix.chdir(directory)
        script_module(is_main=True)
    work, args = pickle.loads(call)
    work(*args)
