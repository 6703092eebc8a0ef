// Where each of asyncio's names lives. A bundle holds a module only when the program mentions one of its names.
import { linked, type Member, type Members } from "../core/index.ts";
import { definedIn } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";

const core = (): Member => definedIn(() => importModule("_asyncio"));
const waiting = (): Member => definedIn(() => importModule("asyncio._waiting"));
const policies = (): Member => definedIn(() => importModule("asyncio._policies"));
const threads = (): Member => definedIn(() => importModule("asyncio.threads"));
const locks = (): Member => definedIn(() => importModule("asyncio.locks"));
const queues = (): Member => definedIn(() => importModule("asyncio.queues"));
const timeouts = (): Member => definedIn(() => importModule("asyncio.timeouts"));
const runners = (): Member => definedIn(() => importModule("asyncio.runners"));
const groups = (): Member => definedIn(() => importModule("asyncio.taskgroups"));
const streams = (): Member => definedIn(() => importModule("asyncio.streams"));
const protocols = (): Member => definedIn(() => importModule("asyncio.protocols"));
const transports = (): Member => definedIn(() => importModule("asyncio.transports"));
const subprocesses = (): Member => definedIn(() => importModule("asyncio.subprocess"));
const streamErrors = (): Member => definedIn(() => importModule("asyncio._stream_errors"));

export const exceptionNames = (): Members =>
  linked({
    CancelledError: core(),
    InvalidStateError: core(),
    TimeoutError: core(),
    BrokenBarrierError: core(),
    IncompleteReadError: streamErrors(),
    LimitOverrunError: streamErrors(),
  });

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
    sleep: definedIn(() => importModule("asyncio._sleep")),
    wait_for: timeouts(),
    FIRST_COMPLETED: waiting(),
    FIRST_EXCEPTION: waiting(),
    ALL_COMPLETED: waiting(),
    wait: waiting(),
    as_completed: definedIn(() => importModule("asyncio._completion")),
    shield: definedIn(() => importModule("asyncio._shield")),
    eager_task_factory: definedIn(() => importModule("asyncio._eager")),
    create_eager_task_factory: definedIn(() => importModule("asyncio._eager")),
    run_coroutine_threadsafe: definedIn(() => importModule("asyncio._threadsafe")),
  });

export const highLevelNames = (): Members =>
  linked({
    run: runners(),
    Runner: runners(),
    TaskGroup: groups(),
    _gather_in_group: definedIn(() => importModule("asyncio._comprehensions")),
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

export const streamNames = (): Members =>
  linked({
    open_connection: streams(),
    start_server: streams(),
    open_unix_connection: streams(),
    start_unix_server: streams(),
    StreamReader: streams(),
    StreamWriter: streams(),
    StreamReaderProtocol: streams(),
    create_subprocess_exec: subprocesses(),
    create_subprocess_shell: subprocesses(),
    BaseProtocol: protocols(),
    Protocol: protocols(),
    BufferedProtocol: protocols(),
    DatagramProtocol: protocols(),
    SubprocessProtocol: protocols(),
    BaseTransport: transports(),
    ReadTransport: transports(),
    WriteTransport: transports(),
    Transport: transports(),
    DatagramTransport: transports(),
    SubprocessTransport: transports(),
    Server: definedIn(() => importModule("asyncio._servers")),
    AbstractServer: definedIn(() => importModule("asyncio._servers")),
  });
