"""What a concurrent comprehension compiles to."""

from .taskgroups import TaskGroup

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Coroutine, Iterable


async def _gather_in_group(coroutines: Iterable[Coroutine]) -> list[object]:
    """The results in order. The first failure cancels the rest, and is raised as it is."""
    try:
        async with TaskGroup() as group:
            started = [group.create_task(coroutine) for coroutine in coroutines]
    except BaseExceptionGroup as failures:
        first = failures.exceptions[0]
    else:
        return [task.result() for task in started]
    raise first
