"""Options that the libraries have in common, and the refusal of those that cannot be honoured."""

import posix
from urllib.parse import urlsplit

from _fetch import IN_BROWSER
from _http.transport import Tls

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping


def refuse(library: str, **options: object) -> None:
    """Raises for the first option that is not None, False or empty."""
    for name, value in options.items():
        if value is not None and value is not False and value != {} and value != []:
            raise NotImplementedError(f"py2js does not support the {library} option {name!r}")


def refuse_unknown(library: str, function: str, given: Mapping[str, object], known: str) -> None:
    """For a function's `**options`, where `known` names those that the real library has."""
    for name in given:
        if name not in known.split():
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}")
    refuse(library, **given)


def missing_name(library: str, name: str) -> AttributeError:
    return AttributeError(f"module {library!r} has no attribute {name!r} (py2js provides only a part of {library})")


def variable(*names: str) -> str | None:
    """The first of these environment variables that is set."""
    return next((value.decode() for name in names if (value := posix.environ.get(name.encode()))), None)


def check_no_proxy(url: str) -> None:
    """A request that the environment sends through a proxy must not go around it."""
    parts = urlsplit(url)
    names = [spell(f"{scheme}_proxy") for scheme in (parts.scheme, "all") for spell in (str.lower, str.upper)]
    if IN_BROWSER or not variable(*names):
        return
    for entry in (variable("no_proxy", "NO_PROXY") or "").lower().replace(",", " ").split():
        suffix = "." + entry.lstrip("*.")
        if entry == "*" or f".{parts.hostname}".endswith(suffix) or f".{parts.netloc}".endswith(suffix):
            return
    name = next(filter(variable, names))
    raise NotImplementedError(f"py2js does not support proxies, and {name} is set: list {parts.hostname} in no_proxy")


def tls_options(library: str, verify: object, cert: object = None) -> Tls:
    """`verify` is a bool or the path of a bundle. `cert` is a path, or the paths of a certificate and its key."""
    if IN_BROWSER and (verify is not True or cert):
        raise NotImplementedError(f"a browser decides about certificates itself: {library} cannot set them there")
    paths = [None if isinstance(verify, bool) else verify, *(cert if isinstance(cert, tuple) else (cert, cert))]
    if len(paths) != 3 or not all(path is None or isinstance(path, str) or hasattr(path, "__fspath__") for path in paths):
        raise NotImplementedError(f"py2js supports only booleans and file paths as the TLS options of {library}")
    for path in filter(None, paths):
        open(path, "rb").close()
    return (verify is not False, *(path and posix.fspath(path) for path in paths))
