// Where each of asyncio's names lives. A bundle holds a module only when the program mentions one of its names.
import { getattr, linked, Member, type Members, type Value } from "../core/index.ts";
import { importModule } from "../modules/index.ts";

function from(load: () => Value): Member {
  return new Member((name) => getattr(load(), name));
}

const core = (): Member => from(() => importModule("_asyncio"));
const waiting = (): Member => from(() => importModule("asyncio._waiting"));
const policies = (): Member => from(() => importModule("asyncio._policies"));
const threads = (): Member => from(() => importModule("asyncio.threads"));
const locks = (): Member => from(() => importModule("asyncio.locks"));
const queues = (): Member => from(() => importModule("asyncio.queues"));
const timeouts = (): Member => from(() => importModule("asyncio.timeouts"));
const runners = (): Member => from(() => importModule("asyncio.runners"));
const groups = (): Member => from(() => importModule("asyncio.taskgroups"));

export const exceptionNames = (): Members =>
  linked({ CancelledError: core(), InvalidStateError: core(), TimeoutError: core(), BrokenBarrierError: core() });

export const coroutineNames = (): Members =>
  linked({ iscoroutine: core(), iscoroutinefunction: core(), _is_coroutine: core() });

export const futureNames = (): Members =>
  linked({
    Future: core(),
    isfuture: core(),
    _CFuture: core(),
    _PyFuture: core(),
    future_add_to_awaited_by: core(),
    future_discard_from_awaited_by: core(),
    wrap_future: threads(),
  });

export const loopNames = (): Members => linked({ BaseEventLoop: core(), SelectorEventLoop: core(), EventLoop: core() });

export const eventNames = (): Members =>
  linked({
    AbstractEventLoop: core(),
    Handle: core(),
    TimerHandle: core(),
    get_event_loop: core(),
    set_event_loop: core(),
    new_event_loop: core(),
    get_running_loop: core(),
    _get_running_loop: core(),
    _set_running_loop: core(),
    AbstractEventLoopPolicy: policies(),
    DefaultEventLoopPolicy: policies(),
    get_event_loop_policy: policies(),
    set_event_loop_policy: policies(),
  });

export const taskNames = (): Members =>
  linked({
    Task: core(),
    _CTask: core(),
    _PyTask: core(),
    create_task: core(),
    current_task: core(),
    all_tasks: core(),
    ensure_future: core(),
    gather: core(),
    sleep: from(() => importModule("asyncio._sleep")),
    wait_for: timeouts(),
    FIRST_COMPLETED: waiting(),
    FIRST_EXCEPTION: waiting(),
    ALL_COMPLETED: waiting(),
    wait: waiting(),
    as_completed: from(() => importModule("asyncio._completion")),
    shield: from(() => importModule("asyncio._shield")),
    eager_task_factory: from(() => importModule("asyncio._eager")),
    create_eager_task_factory: from(() => importModule("asyncio._eager")),
    run_coroutine_threadsafe: from(() => importModule("asyncio._threadsafe")),
  });

export const highLevelNames = (): Members =>
  linked({
    run: runners(),
    Runner: runners(),
    TaskGroup: groups(),
    _gather_in_group: from(() => importModule("asyncio._comprehensions")),
    Timeout: timeouts(),
    timeout: timeouts(),
    timeout_at: timeouts(),
    to_thread: threads(),
    Lock: locks(),
    Event: locks(),
    Condition: locks(),
    Semaphore: locks(),
    BoundedSemaphore: locks(),
    Barrier: locks(),
    Queue: queues(),
    PriorityQueue: queues(),
    LifoQueue: queues(),
    QueueEmpty: queues(),
    QueueFull: queues(),
    QueueShutDown: queues(),
  });
