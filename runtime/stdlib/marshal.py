"""CPython's format for bytecode. importlib needs the module to exist, but py2js has no bytecode to put in it."""

version = 5


def _refuse(*args: object, **kwargs: object) -> None:
    raise NotImplementedError("py2js does not support marshal: use pickle or json")


dump = dumps = load = loads = _refuse
