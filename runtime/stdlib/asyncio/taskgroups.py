"""Structured concurrency: tasks that end before the block that started them does."""

from _asyncio import CancelledError, Future, Task, current_task, extensions_enabled

from ._sleep import release

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import AsyncIterator, Coroutine
    from typing import Any


# How many finished tasks a group keeps in case `wait` is called. One that lives long must not keep them all.
_MOST_KEPT = 10_000


class TaskGroup:
    """An async context manager that waits for its tasks. The first failure cancels the others, and the block."""

    def __init__(self) -> None:
        self._parent: Task | None = None
        # A dict, so that tasks are cancelled in the order in which they were made.
        self._tasks: dict[Task, None] = {}
        self._errors: list[BaseException] = []
        self._fatal: BaseException | None = None
        self._exiting = self._aborting = self._cancelled_parent = self._waited_on = False
        self._emptied: Future[None] | None = None
        # For `wait`: the tasks that have finished and that it has not given out, and who waits for one.
        self._finished: list[Task] | None = []
        self._watchers: list[Future[None]] = []

    def __repr__(self) -> str:
        tasks = f" tasks={len(self._tasks)}" if self._tasks else ""
        errors = f" errors={len(self._errors)}" if self._errors else ""
        state = " cancelling" if self._aborting else " entered" if self._parent else ""
        return f"<TaskGroup{tasks}{errors}{state}>"

    def _misuse(self, problem: str) -> RuntimeError:
        return RuntimeError(f"TaskGroup {self!r} {problem}")

    async def __aenter__(self) -> TaskGroup:
        if self._parent is not None:
            raise self._misuse("has already been entered")
        self._parent = current_task()
        if self._parent is None:
            raise self._misuse("cannot determine the parent task")
        self._loop = self._parent.get_loop()
        self._task_callback = self._on_task_done
        return self

    async def __aexit__(self, kind: type | None, error: BaseException | None, traceback: object) -> None:
        self._exiting = True
        cancellation = error if isinstance(error, CancelledError) else None
        if error is not None:
            self._note_fatal(error)
            self._abort()
        while self._tasks:
            self._emptied = self._loop.create_future()
            try:
                await self._emptied
            except CancelledError as interruption:
                if self._abort():
                    cancellation = interruption

        errors, self._errors = self._errors, []
        if self._fatal is not None:
            raise self._fatal
        parent: Task = self._parent  # pyright: ignore[reportAssignmentType]
        # Our own cancellation of the block ends here. One from outside must go on.
        if self._cancelled_parent and parent.uncancel() == 0:
            cancellation = None
        if error is not None and not isinstance(error, CancelledError):
            errors.append(error)
        if errors:
            if parent.cancelling():
                # The errors displace that cancellation, so it is asked for again, without counting twice.
                parent.uncancel()
                parent.cancel()
            raise BaseExceptionGroup("unhandled errors in a TaskGroup", errors) from None
        if cancellation is not None:
            raise cancellation

    def create_task(self, coro: Coroutine, **kwargs: Any) -> Task:
        if self._parent is None:
            problem = "has not been entered"
        elif self._exiting and not self._tasks:
            problem = "is finished"
        elif self._aborting:
            problem = "is shutting down"
        else:
            task = self._loop.create_task(coro, **kwargs) if kwargs else self._loop.create_task(coro)
            self._tasks[task] = None
            task.add_done_callback(self._task_callback)
            return task
        coro.close()
        raise self._misuse(problem)

    def _note_fatal(self, error: BaseException) -> None:
        if self._fatal is None and isinstance(error, (SystemExit, KeyboardInterrupt)):
            self._fatal = error

    def _abort(self) -> bool:
        """Cancels the tasks, the first time. Tells whether this was it."""
        if self._aborting:
            return False
        self._aborting = True
        for task in self._tasks:
            if not task.done():
                task.cancel()
        return True

    def _on_task_done(self, task: Task) -> None:
        del self._tasks[task]
        if self._emptied is not None and not self._tasks:
            release(self._emptied)
        error = None if task.cancelled() else task.exception()
        if error is not None:
            self._errors.append(error)
            self._note_fatal(error)
            if self._parent.done():  # pyright: ignore[reportOptionalMemberAccess]
                message = f"Task {task!r} has errored out but its parent task {self._parent} is already completed"
                self._loop.call_exception_handler({"message": message, "exception": error, "task": task})
            elif self._abort():
                self._cancelled_parent = True
                self._parent.cancel()  # pyright: ignore[reportOptionalMemberAccess]
        if self._finished is not None:
            self._finished.append(task)
            if not self._waited_on and len(self._finished) > _MOST_KEPT:
                self._finished = None
        while self._watchers:
            release(self._watchers.pop(0))

    if extensions_enabled():

        def wait(self) -> AsyncIterator[Task]:
            """Gives each task once, in the order of finishing, until none is left but the caller."""
            if self._parent is None:
                raise self._misuse("has not been entered")
            if self._finished is None:
                raise self._misuse(f"has let go of its finished tasks: call wait() before {_MOST_KEPT} have finished")
            self._waited_on = True
            return self._as_they_finish(current_task())

        async def _as_they_finish(self, caller: Task | None) -> AsyncIterator[Task]:
            while self._finished or len(self._tasks) > (caller in self._tasks):
                if self._finished:
                    yield self._finished.pop(0)
                else:
                    self._watchers.append(waiter := self._loop.create_future())
                    await waiter
