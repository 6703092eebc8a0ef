// Turning coroutines and other awaitables into tasks.
import {
  callMethod,
  callWith,
  code,
  findattr,
  getattr,
  type Keywords,
  lookupInMro,
  newModule,
  NO_KEYWORDS,
  repr,
  special,
  str,
  truth,
  typeError,
  typeOf,
  type Value,
  valueError,
  isError,
} from "../core/index.ts";
import { runtimeErrorType } from "../exceptions/types.ts";
import type { Body } from "../generators/activation.ts";
import { awaiting, codeCoroutine, isCoroutineLike, PyCoroutine } from "../generators/coroutine.ts";
import { loopOf, PyFuture, PyTask, taskType } from "./future.ts";
import { contextArgument } from "./handle.ts";
import { EventLoop, getEventLoop } from "./loop.ts";

export function isCoroutine(value: Value): boolean {
  return value instanceof PyCoroutine || ["__await__", "send", "throw", "close"].every((name) => special(value, name));
}

export function isAwaitable(value: Value): boolean {
  return isCoroutineLike(value) || special(value, "__await__") !== undefined;
}

export function isFuture(value: Value): boolean {
  if (value instanceof PyFuture || value instanceof PyCoroutine) return value instanceof PyFuture;
  const name = "_asyncio_future_blocking";
  return lookupInMro(typeOf(value), name) !== undefined && (findattr(value, name) ?? null) !== null;
}

let taskCount = 0;

export function startTask(
  task: PyTask,
  coroutine: Value,
  name: Value = null,
  context?: Value,
  eager: Value = null,
): PyTask {
  if (!isCoroutine(coroutine)) throw typeError(`a coroutine was expected, got ${repr(coroutine)}`);
  const isEager = truth(eager) && truth(callMethod(task.loop, "is_running"));
  task.start(coroutine, contextArgument(context), name === null ? ++taskCount : str(name), isEager);
  return task;
}

/** `BaseEventLoop.create_task`. */
export function createTask(loop: EventLoop, coroutine: Value, options: Keywords): Value {
  loop.checkOpen();
  if (loop.taskFactory !== null) return callWith(loop.taskFactory, [loop, coroutine], options);
  if (options.size === 0) return startTask(new PyTask(loop), coroutine);
  return callWith(taskType, [coroutine], new Map([...options, ["loop", loop]]));
}

/** `loop.create_task`, also for a loop of another class. */
export function spawn(loop: Value, coroutine: Value, options = NO_KEYWORDS): Value {
  if (loop!.constructor === EventLoop) return createTask(loop as EventLoop, coroutine, options);
  return callWith(getattr(loop, "create_task"), [coroutine], options);
}

function* awaitOnly(awaitable: Value): Body {
  const started = awaiting(awaitable);
  return typeof started === "symbol" ? yield started : started;
}

export function asCoroutine(awaitable: Value): Value {
  if (isCoroutine(awaitable)) return awaitable;
  if (!isAwaitable(awaitable)) throw typeError("An asyncio.Future, a coroutine or an awaitable is required");
  const unit = { filename: "<asyncio>", globals: newModule("asyncio.tasks") };
  return codeCoroutine(code(unit, "_wrap_awaitable", 1, "awaitable", { flags: 128 }), awaitOnly(awaitable));
}

export function ensureFuture(awaitable: Value, loop: Value = null): Value {
  if (isFuture(awaitable)) {
    if (loop === null || loop === loopOf(awaitable)) return awaitable;
    throw valueError("The future belongs to a different loop than the one specified as the loop argument");
  }
  const coroutine = asCoroutine(awaitable);
  const target = loop ?? getEventLoop();
  try {
    return spawn(target, coroutine);
  } catch (error) {
    if (isError(error, runtimeErrorType)) callMethod(coroutine, "close");
    throw error;
  }
}
