"""Where things are installed. py2js is not built from C, so it has few of CPython's configuration variables."""

import os
import sys

_SCHEME = "posix_prefix"
_PATHS = {
    "stdlib": "{installed_base}/lib/python3.14",
    "platstdlib": "{platbase}/lib/python3.14",
    "purelib": "{base}/lib/python3.14/site-packages",
    "platlib": "{platbase}/lib/python3.14/site-packages",
    "include": "{installed_base}/include/python3.14",
    "platinclude": "{installed_base}/include/python3.14",
    "scripts": "{base}/bin",
    "data": "{base}",
}
_CONFIG_VARS: dict[str, object] = {
    "prefix": sys.prefix,
    "exec_prefix": sys.exec_prefix,
    "base": sys.prefix,
    "platbase": sys.exec_prefix,
    "installed_base": sys.base_prefix,
    "installed_platbase": sys.base_exec_prefix,
    "platlibdir": sys.platlibdir,
    "abiflags": "",
    "implementation": "py2js",
    "py_version": "{}.{}.{}".format(*sys.version_info),
    "py_version_short": "3.14",
    "py_version_nodot": "314",
    "VERSION": "3.14",
    "EXE": "",
    "Py_DEBUG": 0,
    "Py_GIL_DISABLED": 0,
    "SIZEOF_VOID_P": 8,
    "TZPATH": "/usr/share/zoneinfo:/usr/lib/zoneinfo:/usr/share/lib/zoneinfo:/etc/zoneinfo",
}


def get_config_vars(*names: str) -> dict[str, object] | list[object]:
    return [_CONFIG_VARS.get(name) for name in names] if names else _CONFIG_VARS


def get_config_var(name: str) -> object:
    return _CONFIG_VARS.get(name)


def get_scheme_names() -> tuple[str, ...]:
    return (_SCHEME, "posix_venv", "venv")


def get_default_scheme() -> str:
    return _SCHEME


def get_preferred_scheme(key: str) -> str:
    if key != "prefix":
        raise NotImplementedError(f"py2js has no installation scheme for {key!r}")
    return _SCHEME


def get_path_names() -> tuple[str, ...]:
    return tuple(name for name in _PATHS if name != "platinclude")


def get_paths(scheme: str = _SCHEME, vars: dict[str, object] | None = None, expand: bool = True) -> dict[str, str]:
    if scheme not in get_scheme_names():
        raise KeyError(scheme)
    values = _CONFIG_VARS | (vars or {})
    return {name: os.path.normpath(path.format_map(values)) if expand else path for name, path in _PATHS.items()}


def get_path(name: str, scheme: str = _SCHEME, vars: dict[str, object] | None = None, expand: bool = True) -> str:
    return get_paths(scheme, vars, expand)[name]


def get_platform() -> str:
    return f"{sys.platform}-{os.uname().machine}"


def get_python_version() -> str:
    return "3.14"


def is_python_build() -> bool:
    return False
