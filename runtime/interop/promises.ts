// Coroutines as promises, and promises as futures.
import { callMethod, toException, type Value } from "../core/index.ts";
import { PyFuture } from "../event-loop/future.ts";
import { futureOfPromise, runOnAmbientLoop } from "../event-loop/hosted.ts";
import { EventLoop, preferred } from "../event-loop/loop.ts";
import { ensureFuture } from "../event-loop/spawn.ts";
import { errorOf, exceptionOf } from "./errors.ts";
import { toJavaScript } from "./to-javascript.ts";
import { originals } from "./wrappers.ts";

/** Runs it beside the tasks of a top-level `asyncio.run`, if one is being awaited, so that they can share queues. */
export async function runForJavaScript(awaitable: Value): Promise<Value> {
  const { loop } = preferred;
  const joins = loop instanceof EventLoop && loop.wake !== undefined && !(awaitable instanceof PyFuture);
  return runOnAmbientLoop(joins ? ensureFuture(awaitable, loop) : awaitable);
}

const promises = new WeakMap<object, Promise<unknown>>();

async function settle(awaitable: Value): Promise<unknown> {
  try {
    return toJavaScript(await runForJavaScript(awaitable));
  } catch (thrown) {
    throw errorOf(toException(thrown));
  }
}

export function promiseOf(awaitable: Value & object): Promise<unknown> {
  let promise = promises.get(awaitable);
  if (promise === undefined) {
    promises.set(awaitable, (promise = settle(awaitable)));
    // A coroutine is spent by now, but a future can be awaited again.
    if (awaitable instanceof PyFuture) originals.set(promise, awaitable);
  }
  return promise;
}

type Waiter = (outcome: Promise<unknown>) => void;

/** A promise holds its callbacks until it settles. So each gets one pair, and waiters come and go from this set. */
const waitersOf = new WeakMap<object, Set<Waiter>>();

function subscribe(thenable: PromiseLike<unknown>): Set<Waiter> {
  const waiters = new Set<Waiter>();
  const promise = Promise.resolve(thenable);
  const notify = (): void => {
    waitersOf.delete(thenable);
    for (const waiter of waiters) waiter(promise);
  };
  promise.then(notify, notify);
  waitersOf.set(thenable, waiters);
  return waiters;
}

/** What `__await__` gives for a promise. `convert` is not called if the wait has been cancelled. */
export function awaitPromise(thenable: PromiseLike<unknown>, convert: (result: unknown) => Value): Value {
  const waiters = waitersOf.get(thenable) ?? subscribe(thenable);
  let waiter: Waiter;
  const outcome = new Promise((resolve) => waiters.add((waiter = resolve))).then(
    (result) => (future.state === "PENDING" ? convert(result) : null),
    (thrown: unknown) => Promise.reject(exceptionOf(thrown)),
  );
  let future: PyFuture;
  try {
    future = futureOfPromise(outcome, () => waiters.delete(waiter));
  } catch (error) {
    waiters.delete(waiter!);
    throw error;
  }
  return callMethod(future, "__await__");
}
