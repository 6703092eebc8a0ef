from collections.abc import Callable
from typing import Any

def stop() -> None: ...

# Gives the function that stops it. That gives a row for each Python function: label, calls, own time, total, callees.
def start_profile() -> Callable[[], list[list[Any]]]: ...
