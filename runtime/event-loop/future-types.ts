// The methods of futures and tasks.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  constructor,
  equals,
  getter,
  guardedRepr,
  infoOf,
  isExceptionClass,
  linked,
  method,
  PyException,
  type PyType,
  repr,
  runtimeError,
  str,
  truth,
  tuple,
  typeError,
  type TypeSpec,
  type Value,
  valueError,
  findattr,
  toSize,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { PyFrame } from "../exceptions/frame.ts";
import type { Delegate } from "../generators/activation.ts";
import { PyCoroutine } from "../generators/coroutine.ts";
import { qualnameOf } from "../generators/introspection.ts";
import { delegateMembers, iteratorMembers } from "../generators/protocol.ts";
import { importModule } from "../modules/index.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { frozensetOf } from "../types/set/set.ts";
import { futureType, PyFuture, PyTask } from "./future.ts";
import { contextArgument, describeCallback, Handle } from "./handle.ts";
import { getEventLoop } from "./loop.ts";
import { unretrieved } from "./never-retrieved.ts";
import { startTask } from "./spawn.ts";

class FutureIterator extends PyObject implements Delegate {
  declare private readonly future: PyFuture;
  declare result: Value | undefined;

  constructor(future: PyFuture) {
    super();
    this.future = future;
    this.result = null;
  }

  get cls(): PyType {
    return futureIteratorType;
  }

  get object(): Value {
    return this;
  }

  sendValue(): Value | undefined {
    const { future } = this;
    if (future.state !== "PENDING") return void (this.result = future.outcome());
    if (future.blocking) throw runtimeError("await wasn't used with future");
    future.blocking = true;
    return future;
  }

  throwError(error: PyException): never {
    throw error;
  }

  close(): Value {
    return null;
  }
}

const futureIteratorType: PyType = builtinType(
  "_asyncio.FutureIter",
  () => ({ final: true, members: [iteratorMembers(), delegateMembers()] }),
  FutureIterator,
);

function taskName({ name }: PyTask): string {
  return typeof name === "string" ? name : `Task-${name}`;
}

function describeCoroutine(coroutine: Value): string {
  if (!(coroutine instanceof PyCoroutine)) return repr(coroutine);
  const { body, code } = coroutine;
  return `<${qualnameOf(coroutine)}() ${body ? "running" : "done, defined"} at ${code.unit.filename}:${body ? coroutine.line : code.firstLine}>`;
}

function describeParts(self: PyFuture): string {
  const task = self instanceof PyTask ? self : undefined;
  const parts = [task?.cancelRequests && self.state === "PENDING" ? "cancelling" : self.state.toLowerCase()];
  if (task) parts.push(`name=${repr(taskName(task))}`);
  if (task?.coroutine) parts.push(`coro=${describeCoroutine(task.coroutine)}`);
  if (task?.waiter) parts.push(`wait_for=${repr(task.waiter)}`);
  if (self.state === "FINISHED")
    parts.push(self.error ? `exception=${repr(self.error)}` : `result=${repr(self.value)}`);
  const callbacks = self.waiting?.map((job) =>
    job instanceof Handle ? describeCallback(job.callback!) : "Task.task_wakeup()",
  );
  if (callbacks?.length) parts.push(`cb=[${callbacks.join(", ")}]`);
  return `<${infoOf(self.cls).name} ${parts.join(" ")}>`;
}

function setException(self: PyFuture, given: Value): void {
  const error = isExceptionClass(given) ? given() : given;
  if (!(error instanceof PyException)) throw typeError("invalid exception object");
  self.reject(error);
}

function removeCallback(self: PyFuture, callback: Value): number {
  const before = self.waiting ?? [];
  const kept = before.filter((job) => !(job instanceof Handle && equals(job.callback!, callback)));
  if (self.waiting === before) self.waiting = kept;
  return before.length - kept.length;
}

const declaredWaiters = new WeakMap<PyFuture, Set<Value>>();

/** Who has declared that it waits for a future, though not through `await`. */
export function awaitedBy(future: Value): Set<Value> | undefined {
  if (!(future instanceof PyFuture)) return undefined;
  if (!declaredWaiters.has(future)) declaredWaiters.set(future, new Set());
  return declaredWaiters.get(future);
}

function initialised(self: PyFuture): PyFuture {
  if (self.loop === null) throw runtimeError("Future object is not initialized.");
  return self;
}

export function futureSpec(): TypeSpec {
  const iterate = method("", (self: PyFuture) => new FutureIterator(initialised(self)));
  return {
    hasDict: true,
    weakrefable: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, PyFuture, null)),
      __init__: method("*, loop?", (self: PyFuture, loop?: Value) => void (self.loop = loop ?? getEventLoop())),
      __repr__: method("", (self: PyFuture) => guardedRepr(self, "...", () => describeParts(self))),
      __class_getitem__: classMethod("item, /", genericAlias),
      __await__: iterate,
      __iter__: iterate,
      get_loop: method("", (self: PyFuture) => initialised(self).loop),
      done: method("", (self: PyFuture) => self.state !== "PENDING"),
      cancelled: method("", (self: PyFuture) => self.state === "CANCELLED"),
      cancel: method("msg?", (self: PyFuture, message?: Value) => initialised(self).cancel(message)),
      result: method("", (self: PyFuture) => self.outcome()),
      exception: method("", (self: PyFuture) => self.exception()),
      set_result: method("result, /", (self: PyFuture, value: Value) => initialised(self).resolve(value)),
      set_exception: method("exception, /", setException),
      add_done_callback: method("fn, /, *, context?", (self: PyFuture, callback: Value, context?: Value) =>
        initialised(self).whenDone(new Handle(self.loop, callback, [self], contextArgument(context))),
      ),
      remove_done_callback: method("fn, /", removeCallback),
      _make_cancelled_error: method("", (self: PyFuture) => self.cancelledError()),
      _asyncio_future_blocking: getter(
        (self: PyFuture) => self.blocking,
        (self: PyFuture, value) => void (self.blocking = truth(value ?? null)),
      ),
      _log_traceback: getter(
        (self: PyFuture) => unretrieved.has(self),
        (self: PyFuture, value) => {
          if (truth(value ?? null)) throw valueError("_log_traceback can only be set to False");
          unretrieved.delete(self);
        },
      ),
      _callbacks: getter(
        (self: PyFuture) =>
          self.waiting?.flatMap((job) => (job instanceof Handle ? [tuple([job.callback!, job.context])] : [])) ?? null,
      ),
      _asyncio_awaited_by: getter((self: PyFuture) => {
        const waiters = [...awaitedBy(self)!, ...(self.waiting ?? []).filter((job) => job instanceof PyTask)];
        return waiters.length > 0 ? frozensetOf(waiters) : null;
      }),
      _cancel_message: getter((self: PyFuture) => self.cancelMessage),
      _exception: getter((self: PyFuture) => (self.state === "FINISHED" ? (self.error ?? null) : null)),
      _loop: getter((self: PyFuture) => self.loop),
      _result: getter((self: PyFuture) => self.value),
      _source_traceback: null,
      _state: getter((self: PyFuture) => self.state),
    }),
  };
}

function refuse(name: string): never {
  throw runtimeError(`Task does not support ${name} operation`);
}

function stackOf(self: PyTask, limit: Value = null): Value[] {
  const frames: Value[] = [];
  const frame = findattr(self.coroutine, "cr_frame");
  if (frame) frames.push(frame);
  else if (self.state === "FINISHED") {
    for (let link = self.error?.traceback; link; link = link.next) frames.push(new PyFrame(link.code, link.line, null));
  }
  return limit === null ? frames : frames.slice(0, Math.max(toSize(limit), 0));
}

export function taskSpec(): TypeSpec {
  return {
    bases: [futureType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, PyTask, null)),
      __init__: method(
        "coro, *, loop?, name?, context?, eager_start?",
        (self: PyTask, coroutine: Value, loop?: Value, name?: Value, context?: Value, eager?: Value) => {
          self.loop = loop ?? getEventLoop();
          startTask(self, coroutine, name, context, eager);
        },
      ),
      set_result: method("result, /", () => refuse("set_result")),
      set_exception: method("exception, /", () => refuse("set_exception")),
      cancelling: method("", (self: PyTask) => self.cancelRequests),
      uncancel: method("", (self: PyTask) => {
        if (self.cancelRequests > 0 && --self.cancelRequests === 0) self.mustCancel = false;
        return self.cancelRequests;
      }),
      get_name: method("", taskName),
      set_name: method("value, /", (self: PyTask, name: Value) => void (self.name = str(name))),
      get_coro: method("", (self: PyTask) => self.coroutine),
      get_context: method("", (self: PyTask) => self.context),
      get_stack: method("*, limit?", stackOf),
      print_stack: method("*, limit?, file?", (self: PyTask, limit?: Value, file: Value = null) =>
        callMethod(importModule("asyncio._stacks"), "print_task_stack", self, stackOf(self, limit), file),
      ),
      _coro: getter((self: PyTask) => self.coroutine),
      _fut_waiter: getter((self: PyTask) => self.waiter),
      _must_cancel: getter((self: PyTask) => self.mustCancel),
    }),
  };
}
