// Starting and joining threads.
import {
  builtinType,
  callMethod,
  callWith,
  constructor,
  findattr,
  getter,
  isBoundMethod,
  isCallable,
  isError,
  isPythonFunction,
  type Keywords,
  linked,
  method,
  newError,
  PyObject,
  type PyType,
  repr,
  runtimeError,
  setattr,
  truth,
  typeError,
  type Value,
} from "../../core/index.ts";
import { systemExitType } from "../../exceptions/types.ts";
import { reportUnraisable } from "../../exceptions/unraisable.ts";
import { onExit } from "../../host/exit.ts";
import {
  blockUntil,
  currentThread,
  holdBack,
  MAIN_THREAD,
  pendingThreads,
  runPendingThread,
  scheduleThread,
  Thread,
  threadHooks,
} from "../../host/threads.ts";
import { sysModules } from "../../modules/index.ts";
import { secondsArgument } from "./locks.ts";

let lastIdent = MAIN_THREAD;

/** The last thing that a program does with its threads: run those that never had a turn, except daemons. */
export function finishThreads(): void {
  for (let next; (next = pendingThreads.find(({ daemon }) => !daemon));) runPendingThread(next);
}

function shutDown(): void {
  const threading = sysModules().get("threading");
  try {
    if (threading) callMethod(threading, "_shutdown");
  } catch (error) {
    reportUnraisable(error, "Exception ignored on threading shutdown");
  }
  finishThreads();
}

export function startThread(target: Value, args: readonly Value[], keywords: Keywords, daemon: boolean): Thread {
  const thread = new Thread(++lastIdent, daemon, () => {
    try {
      callWith(target, args, keywords);
    } catch (error) {
      if (!isError(error, systemExitType))
        reportUnraisable(error, `Exception ignored in thread started by ${repr(target)}`);
    }
  });
  scheduleThread(thread);
  threadHooks.abandon = () => newError(systemExitType);
  onExit("threads", shutDown);
  return thread;
}

export class ThreadHandle extends PyObject {
  ident = 0;
  thread: Thread | undefined = undefined;
  isMarkedDone = false;
  polls = 0;

  get cls(): PyType {
    return threadHandleType;
  }

  isDone(): boolean {
    return this.isMarkedDone || this.thread?.state === "done";
  }

  started(): this {
    if (this.ident === 0) throw runtimeError("thread not started");
    return this;
  }
}

const FEW_POLLS = 10;
const MOST_POLLS = 1000;

/** A loop on `is_alive` waits for the thread as surely as `join` does. */
function poll(self: ThreadHandle): boolean {
  const { thread } = self;
  if (thread?.state === "pending" && ++self.polls > MOST_POLLS) runPendingThread(thread);
  if (thread && self.polls > FEW_POLLS) thread.heldBackUntil = 0;
  return self.isDone();
}

function join(self: ThreadHandle, timeout: Value = null): void {
  const seconds = timeout === null ? -1 : secondsArgument(timeout);
  if (self.started().isDone()) return;
  if (self.ident === currentThread().ident) throw runtimeError("Cannot join current thread");
  blockUntil(() => self.isDone(), seconds < 0 ? Infinity : seconds * 1000, "another thread");
}

export const threadHandleType: PyType = builtinType(
  "_thread._ThreadHandle",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("", () => new ThreadHandle()),
      __repr__: method("", (self: ThreadHandle) => `<_thread._ThreadHandle object: ident=${self.ident}>`),
      ident: getter((self: ThreadHandle) => self.ident),
      join: method("timeout?, /", join),
      is_done: method("", poll),
      _set_done: method("", (self: ThreadHandle) => void (self.started().isMarkedDone = true)),
    }),
  }),
  ThreadHandle,
);

function waits(callable: Value | undefined = null): boolean {
  const func = isBoundMethod(callable) ? findattr(callable, "__func__")! : callable;
  return isPythonFunction(func) && func.code.waits === true;
}

/** `Thread.start` waits until its thread says that it runs. We say so for it, or it could not start late. */
function announceStart(target: Value, thread: Thread): void {
  if (!isBoundMethod(target) || findattr(target, "__name__") !== "_bootstrap") return;
  const started = findattr(target.self, "_started");
  if (started === undefined) return;
  setattr(target.self, "_ident", thread.ident);
  setattr(target.self, "_native_id", thread.ident);
  if (!thread.daemon && (waits(findattr(target.self, "_target")) || waits(findattr(target.self, "run"))))
    holdBack(thread);
  callMethod(started, "set");
}

export function startJoinableThread(target: Value, given: Value = null, daemon: Value = true): Value {
  if (!isCallable(target)) throw typeError("thread function must be callable");
  const handle = given ?? new ThreadHandle();
  if (!(handle instanceof ThreadHandle)) throw typeError("'handle' must be a _ThreadHandle");
  if (handle.ident !== 0) throw runtimeError("thread already started");
  handle.thread = startThread(target, [], new Map(), truth(daemon));
  handle.ident = handle.thread.ident;
  announceStart(target, handle.thread);
  return handle;
}
