"""Task factories that run a coroutine up to its first suspension at once."""

from _asyncio import AbstractEventLoop, Task

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Coroutine


def create_eager_task_factory(custom_task_constructor: Callable[..., Task]) -> Callable[..., Task]:
    def factory(loop: AbstractEventLoop, coro: Coroutine, *, eager_start: bool = True, **kwargs: object) -> Task:
        return custom_task_constructor(coro, loop=loop, eager_start=eager_start, **kwargs)

    return factory


eager_task_factory = create_eager_task_factory(Task)
