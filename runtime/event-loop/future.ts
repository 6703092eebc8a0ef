// Futures and tasks.
import {
  builtinType,
  callMethod,
  callWith,
  findattr,
  getattr,
  isError,
  isStopIteration,
  newError,
  type PyException,
  type PyTraceback,
  type PyType,
  repr,
  runtimeError,
  setattr,
  toException,
  truth,
  type Value,
  withContext,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import type { Delegate } from "../generators/activation.ts";
import { delegateOver } from "../generators/protocol.ts";
import { enterContext, leaveContext, type PyContext } from "./context.ts";
import { cancelledErrorType, endsProgram, invalidStateErrorType } from "./errors.ts";
import { futureSpec, taskSpec } from "./future-types.ts";
import type { Job } from "./handle.ts";
import { addLiveTask, removeLiveTask } from "./live-tasks.ts";
import { running, schedule } from "./loop.ts";
import { unretrieved, watchUntilRetrieved } from "./never-retrieved.ts";

export class PyFuture extends PyObject {
  declare loop: Value;
  declare state: "PENDING" | "CANCELLED" | "FINISHED";
  declare value: Value;
  declare error: PyException | undefined;
  declare errorTraceback: PyTraceback | null;
  declare cancelMessage: Value;
  /** Handles for the callbacks, and the tasks that wait for it. */
  declare waiting: Job[] | undefined;
  /** Set by `await`, so that a task can tell that from a stray `yield`. */
  declare blocking: boolean;

  constructor(loop: Value) {
    super();
    this.loop = loop;
    this.state = "PENDING";
    this.value = this.errorTraceback = this.cancelMessage = null;
    this.error = this.waiting = undefined;
    this.blocking = false;
  }

  get cls(): PyType {
    return futureType;
  }

  whenDone(job: Job): void {
    if (this.state !== "PENDING") schedule(this.loop, job);
    else if (this.waiting === undefined) this.waiting = [job];
    else this.waiting.push(job);
  }

  protected settle(state: PyFuture["state"]): void {
    if (this.state !== "PENDING") throw newError(invalidStateErrorType, "invalid state");
    const { waiting } = this;
    this.state = state;
    this.waiting = undefined;
    if (waiting !== undefined) for (const job of waiting) schedule(this.loop, job);
  }

  resolve(value: Value): void {
    this.settle("FINISHED");
    this.value = value;
  }

  reject(error: PyException): void {
    this.settle("FINISHED");
    this.error = error;
    if (isStopIteration(error)) {
      this.error = runtimeError("StopIteration interacts badly with generators and cannot be raised into a Future");
      this.error.cause = this.error.context = error;
    }
    this.errorTraceback = this.error.traceback;
    watchUntilRetrieved(this);
  }

  cancel(message: Value = null): boolean {
    if (this.state !== "PENDING") return (unretrieved.delete(this), false);
    this.cancelMessage = message;
    this.settle("CANCELLED");
    return true;
  }

  /** The exception that cancelled a task is given out once, so that its traceback does not pile up. */
  cancelledError(): PyException {
    const { cancelMessage } = this;
    const error = this.state === "CANCELLED" ? this.error : undefined;
    if (error !== undefined) this.error = undefined;
    return (
      error ?? ((cancelMessage === null ? cancelledErrorType() : cancelledErrorType(cancelMessage)) as PyException)
    );
  }

  exception(): PyException | null {
    if (this.state === "CANCELLED") throw withContext(this.cancelledError());
    if (this.state === "PENDING") throw newError(invalidStateErrorType, "Exception is not set.");
    if (this.error === undefined) return null;
    unretrieved.delete(this);
    return this.error;
  }

  outcome(): Value {
    if (this.state === "PENDING") throw newError(invalidStateErrorType, "Result is not set.");
    const error = this.exception();
    if (error === null) return this.value;
    error.traceback = this.errorTraceback;
    throw withContext(error);
  }
}

/** Whether its methods are certainly ours, so that they need not be looked up. */
export function isExactFuture(value: Value): value is PyFuture {
  return value?.constructor === PyFuture || value?.constructor === PyTask;
}

export function cancelFuture(future: Value, message: Value): boolean {
  return isExactFuture(future)
    ? future.cancel(message)
    : truth(callWith(getattr(future, "cancel"), [], new Map([["msg", message]])));
}

export function loopOf(future: Value): Value {
  if (isExactFuture(future)) return future.loop;
  return findattr(future, "get_loop") === undefined ? getattr(future, "_loop") : callMethod(future, "get_loop");
}

export class PyTask extends PyFuture implements Job {
  declare coroutine: Value;
  declare context: PyContext;
  /** A number stands for `Task-N`. */
  declare name: string | number;
  /** The future that it waits for. */
  declare waiter: Value;
  declare cancelRequests: number;
  /** A cancellation that could not be passed to a waiter, and is to be raised at the next step. */
  declare mustCancel: boolean;
  /** Its neighbours among the tasks that are not done. */
  declare older: PyTask | undefined;
  declare newer: PyTask | undefined;
  declare private driver: Delegate;
  declare private complaint: PyException | undefined;

  /** V8 keeps room inside an object only for the fields that its constructor sets, and a few more. */
  constructor(loop: Value) {
    super(loop);
    this.waiter = null;
    this.older = this.newer = this.complaint = undefined;
  }

  override get cls(): PyType {
    return taskType;
  }

  start(coroutine: Value, context: PyContext, name: string | number, eager: boolean): void {
    // `__init__` may be called again.
    removeLiveTask(this);
    this.coroutine = coroutine;
    this.context = context;
    this.name = name;
    this.waiter = null;
    this.cancelRequests = 0;
    this.mustCancel = false;
    this.driver = delegateOver(coroutine);
    this.complaint = undefined;
    if (!eager) schedule(this.loop, this);
    addLiveTask(this);
    if (!eager) return;
    this.run();
    if (this.state !== "PENDING") this.coroutine = null;
  }

  override cancel(message: Value = null): boolean {
    if (this.state !== "PENDING") return super.cancel();
    this.cancelRequests++;
    if (this.waiter !== null && cancelFuture(this.waiter, message)) return true;
    this.mustCancel = true;
    this.cancelMessage = message;
    return true;
  }

  /** What to throw into the coroutine at this step, if anything. */
  private takeError(): PyException | undefined {
    const { waiter } = this;
    let error = this.complaint;
    this.waiter = null;
    this.complaint = undefined;
    try {
      if (isExactFuture(waiter)) waiter.outcome();
      else if (waiter !== null) callMethod(waiter, "result");
    } catch (thrown) {
      error = toException(thrown);
    }
    if (!this.mustCancel) return error;
    this.mustCancel = false;
    return isError(error, cancelledErrorType) ? error : this.cancelledError();
  }

  /** One step of the coroutine. */
  run(): void {
    const { context, driver } = this;
    const outer = running.task;
    enterContext(context);
    running.task = this;
    try {
      const error = this.takeError();
      const yielded = error === undefined ? driver.sendValue(null) : driver.throwError(error);
      if (yielded !== undefined) return this.suspend(yielded);
      removeLiveTask(this);
      if (this.mustCancel) super.cancel(this.cancelMessage);
      else this.resolve(driver.result as Value);
    } catch (thrown) {
      const error = toException(thrown);
      removeLiveTask(this);
      if (isError(error, cancelledErrorType)) {
        super.cancel();
        this.error = error;
      } else this.reject(error);
      if (endsProgram(error)) throw error;
    } finally {
      running.task = outer;
      leaveContext(context);
    }
  }

  private suspend(yielded: Value): void {
    const problem = yielded === null ? undefined : this.waitFor(yielded);
    if (problem !== undefined) this.complaint = runtimeError(problem);
    if (this.waiter === null) schedule(this.loop, this);
    else if (this.mustCancel && cancelFuture(this.waiter, this.cancelMessage)) this.mustCancel = false;
  }

  /** Gives the reason why it cannot. */
  private waitFor(future: Value): string | undefined {
    const blocking = isExactFuture(future) ? future.blocking : (findattr(future, "_asyncio_future_blocking") ?? null);
    if (blocking === null) return `Task got bad yield: ${repr(future)}`;
    if (loopOf(future) !== this.loop)
      return `Task ${repr(this)} got Future ${repr(future)} attached to a different loop`;
    if (!truth(blocking)) return `yield was used instead of yield from in task ${repr(this)} with ${repr(future)}`;
    if (future === this) return `Task cannot await on itself: ${repr(this)}`;
    if (isExactFuture(future)) {
      future.blocking = false;
      future.whenDone(this);
    } else {
      setattr(future, "_asyncio_future_blocking", false);
      callMethod(future, "add_done_callback", () => (this.run(), null));
    }
    this.waiter = future;
    return undefined;
  }
}

export const futureType: PyType = builtinType("_asyncio.Future", futureSpec, PyFuture);
export const taskType: PyType = builtinType("_asyncio.Task", taskSpec, PyTask);
