// The part of asyncio that is written in TypeScript.
import {
  call,
  callMethod,
  findattr,
  func,
  type Keywords,
  linked,
  nativeModule,
  typeError,
  typeName,
  typeOf,
  hasType,
  type Value,
} from "../core/index.ts";
import { brokenBarrierErrorType, cancelledErrorType, invalidStateErrorType } from "../event-loop/errors.ts";
import { futureType, taskType } from "../event-loop/future.ts";
import { liveTasks } from "../event-loop/live-tasks.ts";
import { awaitedBy } from "../event-loop/future-types.ts";
import { gather } from "../event-loop/gather.ts";
import { handleType, timerHandleType } from "../event-loop/handle.ts";
import { EventLoop, getEventLoop, loopType, offLoop, preferred, running, runningLoop } from "../event-loop/loop.ts";
import { abstractLoopType } from "../event-loop/loop-type.ts";
import { NextTurn } from "../event-loop/next-turn.ts";
import { asCoroutine, ensureFuture, isAwaitable, isCoroutine, isFuture, spawn } from "../event-loop/spawn.ts";
import { deprecationWarningType, timeoutErrorType } from "../exceptions/types.ts";
import { warn } from "../exceptions/warn.ts";
import { host, importModule, sysModules } from "../modules/index.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { setOf } from "../types/set/set.ts";

function tasksOf(loop: Value): Value[] {
  return liveTasks().filter((task) => task.loop === loop);
}

function setEventLoop(loop: Value): void {
  if (preferred.policy !== null) return void callMethod(preferred.policy, "set_event_loop", loop);
  if (loop !== null && !hasType(loop, abstractLoopType)) {
    throw typeError(`loop must be an instance of AbstractEventLoop or None, not '${typeName(loop)}'`);
  }
  preferred.loop = loop;
}

/** What `unittest.mock` puts on a callable that is to pass for a coroutine function. */
const COROUTINE_MARK: Value[] = [];

function isCoroutineFunction(value: Value): Value {
  warn(
    deprecationWarningType,
    "'asyncio.iscoroutinefunction' is deprecated and slated for removal in Python 3.16; use inspect.iscoroutinefunction() instead",
  );
  return (
    findattr(value, "_is_coroutine") === COROUTINE_MARK ||
    callMethod(importModule("inspect"), "iscoroutinefunction", value)
  );
}

export default nativeModule("_asyncio", () =>
  linked({
    CancelledError: cancelledErrorType,
    InvalidStateError: invalidStateErrorType,
    BrokenBarrierError: brokenBarrierErrorType,
    TimeoutError: timeoutErrorType,
    Future: futureType,
    Task: taskType,
    Handle: handleType,
    TimerHandle: timerHandleType,
    AbstractEventLoop: abstractLoopType,
    BaseEventLoop: loopType,
    SelectorEventLoop: loopType,
    EventLoop: loopType,
    get_running_loop: func("", runningLoop),
    _get_running_loop: func("", () => running.loop),
    _set_running_loop: func("loop, /", (loop: Value) => void (running.loop = loop)),
    get_event_loop: func("", getEventLoop),
    set_event_loop: func("loop", setEventLoop),
    new_event_loop: func("", () =>
      preferred.policy === null ? new EventLoop() : callMethod(preferred.policy, "new_event_loop"),
    ),
    iscoroutine: func("obj", isCoroutine),
    iscoroutinefunction: func("func", isCoroutineFunction),
    _is_coroutine: COROUTINE_MARK,
    _CTask: taskType,
    _PyTask: taskType,
    _CFuture: futureType,
    _PyFuture: futureType,
    future_add_to_awaited_by: func(
      "fut, waiter, /",
      (future: Value, waiter: Value) => void awaitedBy(future)?.add(waiter),
    ),
    future_discard_from_awaited_by: func(
      "fut, waiter, /",
      (future: Value, waiter: Value) => void awaitedBy(future)?.delete(waiter),
    ),
    isfuture: func("obj", isFuture),
    create_task: func("coro, **kwargs", (coroutine: Value, options: Keywords) =>
      spawn(runningLoop(), coroutine, options),
    ),
    ensure_future: func("coro_or_future, *, loop?", ensureFuture),
    gather: func("*coros_or_futures, return_exceptions?", gather),
    current_task: func("loop?", (loop?: Value) => ((loop ?? runningLoop()) === running.loop ? running.task : null)),
    all_tasks: func("loop?", (loop?: Value) => setOf(tasksOf(loop ?? runningLoop()))),

    // For the Python half of the package.
    tasks_in_order: func("loop", tasksOf),
    as_coroutine: func("awaitable", asCoroutine),
    is_awaitable: func("obj", isAwaitable),
    next_turn: func("", () => new NextTurn()),
    call_off_loop: func("function", (action: Value) => offLoop(() => call(action))),
    swap_policy: func("policy", (policy: Value) => {
      const { loop } = preferred;
      Object.assign(preferred, { policy, loop: null });
      return loop;
    }),
    class_of: func("obj, /", typeOf),
    generic_alias: func("cls, item, /", genericAlias),
    loaded_module: func("name", (name: Value) => sysModules().get(name)),
    extensions_enabled: func("", () => !host.strict),
  }),
);
