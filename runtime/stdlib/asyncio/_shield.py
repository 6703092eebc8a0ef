"""Protecting an awaitable from the cancellation of whoever awaits it."""

from _asyncio import Future, ensure_future

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Awaitable


def _report_failure(inner: Future) -> None:
    if not inner.cancelled() and (error := inner.exception()) is not None:
        message = f"{error.__class__.__name__} exception in shielded future"
        inner.get_loop().call_exception_handler({"message": message, "exception": error, "future": inner})


def shield(arg: Awaitable) -> Future:
    """A future with the outcome of `arg`. Cancelling it leaves `arg` running."""
    inner = ensure_future(arg)
    if inner.done():
        return inner
    outer = inner.get_loop().create_future()

    def pass_on(inner: Future) -> None:
        if outer.cancelled():
            return
        if inner.cancelled():
            outer.cancel()
        elif (error := inner.exception()) is not None:
            outer.set_exception(error)
        else:
            outer.set_result(inner.result())

    def detach(outer: Future) -> None:
        if not inner.done():
            inner.remove_done_callback(pass_on)
            # Once only, however many shields around it are cancelled.
            inner.remove_done_callback(_report_failure)
            inner.add_done_callback(_report_failure)

    inner.add_done_callback(pass_on)
    outer.add_done_callback(detach)
    return outer
