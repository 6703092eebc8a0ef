// Loops that the host drives, a slice at a time, so that JavaScript's promises, timers and I/O go on meanwhile.
import { callMethod, iterate, runtimeError, toException, type PyException, type Value } from "../core/index.ts";
import { flushConsole } from "../host/console.ts";
import { pollEvents } from "../host/events.ts";
import { nodeProcess } from "../host/node.ts";
import { waitHooks } from "../host/wait.ts";
import { PyFuture } from "./future.ts";
import { hasLiveTasks } from "./live-tasks.ts";
import { EventLoop, now, running } from "./loop.ts";
import { ensureFuture } from "./spawn.ts";

/** In seconds: how long busy tasks may keep the host waiting. */
const SLICE = 0.004;
/** How often to look for signals and for news from other threads, which do not wake the host. */
const POLL_MILLISECONDS = 5;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Runs `action` after the host's own pending work, without the delay of a nested `setTimeout`. */
function afterHostEvents(action: () => void): void {
  if (typeof setImmediate === "function") return void setImmediate(action);
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => (port1.close(), action()));
  port1.start();
  port2.postMessage(null);
}

/** Has the host drive the loop until `wake` is removed. `onExit` gets a SystemExit or KeyboardInterrupt that left it. */
function entrust(loop: EventLoop, onExit: (error: PyException) => void): EventLoop {
  let isAwake = false;
  let alarm: ReturnType<typeof setTimeout> | undefined;

  const wake = (): void => {
    if (!isAwake) afterHostEvents(slice);
    isAwake = true;
  };

  const slice = (): void => {
    clearTimeout(alarm);
    if (loop.wake === undefined) return;
    const end = now() + SLICE;
    let ranThread = false;
    let expectsNews = waitHooks.poll !== undefined;
    try {
      waitHooks.poll?.();
      loop.activate(() => {
        do loop.turn();
        while (loop.ready.length > 0 && now() < end);
      });
      if (pollEvents()) expectsNews = true;
      if (loop.ready.length === 0) ranThread = waitHooks.runPendingThread?.() ?? false;
    } catch (thrown) {
      onExit(toException(thrown));
    } finally {
      isAwake = false;
      flushConsole();
      const longest = expectsNews && hasLiveTasks() ? POLL_MILLISECONDS : Infinity;
      const delay = Math.min(Math.ceil((loop.timers.nextWake() - now()) * 1000), longest);
      if (loop.ready.length > 0 || ranThread) wake();
      else if (delay < Infinity) alarm = setTimeout(wake, Math.min(Math.max(delay, 0), LONGEST_TIMEOUT));
    }
  };

  loop.wake = wake;
  loop.isRunning = true;
  return loop;
}

function completion(loop: EventLoop, awaitable: Value): Promise<Value> {
  const future = ensureFuture(awaitable, loop);
  return new Promise<void>((resolve) => callMethod(future, "add_done_callback", () => (resolve(), null))).then(() =>
    callMethod(future, "result"),
  );
}

let ambient: EventLoop | undefined;

function ambientLoop(): EventLoop {
  // The task that raised it has it as its result, so its promise rejects with it.
  return (ambient ??= entrust(new EventLoop(), () => undefined));
}

/** Runs an awaitable for JavaScript, on the one loop that all such calls share. Rejects with a PyException. */
export async function runOnAmbientLoop(awaitable: Value): Promise<Value> {
  const own = awaitable instanceof PyFuture ? awaitable.loop : null;
  return completion(own instanceof EventLoop && own.wake ? own : ambientLoop(), awaitable);
}

/** The rest of an `asyncio.run` that has stopped blocking: waits for the main task, and then for `shutdownSteps`. */
export async function runHosted(loop: EventLoop, main: Value, shutdownSteps: Value): Promise<Value> {
  let exit: (error: PyException) => void;
  const finish = (awaitable: Value): Promise<Value> =>
    new Promise((resolve, reject) => {
      exit = reject;
      completion(loop, awaitable).then(resolve, reject);
    });
  // Node would end here without a word, where CPython would hang.
  const giveUp = (): void => {
    exit(runtimeError("asyncio.run() is waiting, and nothing is left that could wake it"));
    loop.wake!();
  };
  nodeProcess()?.on("beforeExit", giveUp);
  waitHooks.abortRun = (thrown) => exit(toException(thrown));
  entrust(loop, (error) => exit(error)).wake!();
  try {
    return await finish(main);
  } finally {
    try {
      const steps = iterate(shutdownSteps);
      for (let step = steps.next(); step !== undefined; step = steps.next()) await finish(step);
    } finally {
      nodeProcess()?.off("beforeExit", giveUp);
      waitHooks.abortRun = undefined;
      // One more slice, which only stops the alarm.
      loop.wake!();
      loop.wake = undefined;
      loop.isRunning = loop.stopping = false;
    }
  }
}

/** A future of the running loop that settles as `promise` does. The promise must give a Python value. */
export function futureOfPromise(promise: PromiseLike<Value>, onCancel?: () => void): PyFuture {
  const loop = running.loop ?? ambientLoop();
  if (!(loop instanceof EventLoop) || loop.wake === undefined) {
    throw runtimeError(
      "cannot await a JavaScript promise here: this event loop blocks the thread, so the promise could never settle. " +
        "Call asyncio.run() at the top level of the main module, or await the coroutine from JavaScript",
    );
  }
  const future = new PyFuture(loop);
  const isWanted = (): boolean => future.state === "PENDING" && !loop.closed;
  if (onCancel) future.whenDone({ run: () => future.state === "CANCELLED" && onCancel() });
  promise.then(
    (value) => isWanted() && future.resolve(value),
    (reason: unknown) => isWanted() && future.reject(toException(reason)),
  );
  return future;
}
