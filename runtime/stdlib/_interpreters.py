"""The exceptions of `concurrent.interpreters`. `concurrent.futures` imports this module, so it stays light."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import SimpleNamespace


class InterpreterError(Exception):
    """An operation on an interpreter failed."""

    __module__ = "concurrent.interpreters"


class InterpreterNotFoundError(InterpreterError):
    """The interpreter does not exist, or no longer does."""

    __module__ = "concurrent.interpreters"


class NotShareableError(TypeError):
    """The object cannot be sent to another interpreter."""

    __module__ = "concurrent.interpreters"


class ExecutionFailed(InterpreterError):
    """Code in another interpreter raised an exception, which `excinfo` describes."""

    __module__ = "concurrent.interpreters"

    def __init__(self, excinfo: SimpleNamespace) -> None:
        super().__init__(excinfo.formatted)
        self.excinfo = excinfo

    def __reduce__(self) -> tuple:
        return type(self), (self.excinfo,)

    def __str__(self) -> str:
        return f"{self.excinfo.formatted}\n\nUncaught in the interpreter:\n\n{self.excinfo.errdisplay}"
