"""JavaScript's globals. Any name may be one: `from js import document, fetch`."""

from typing import Any, Final

from py2js import JsProxy

undefined: Final[JsProxy]

def __getattr__(name: str) -> Any: ...
