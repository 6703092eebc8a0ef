// Loops that the host drives, a slice at a time, so that JavaScript's promises, timers and I/O go on meanwhile.
import {
  call,
  callMethod,
  getattr,
  iterate,
  runtimeError,
  toException,
  type PyException,
  type Value,
} from "../core/index.ts";
import { flushConsole } from "../host/console.ts";
import { importModule } from "../modules/index.ts";
import { PyFuture } from "./future.ts";
import { EventLoop, now, preferred, running } from "./loop.ts";
import { ensureFuture } from "./spawn.ts";

/** In seconds: how long busy tasks may keep the host waiting. */
const SLICE = 0.004;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Runs `action` after the host's own pending work, without the delay of a nested `setTimeout`. */
function afterHostEvents(action: () => void): void {
  if (typeof setImmediate === "function") return void setImmediate(action);
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => (port1.close(), action()));
  port1.start();
  port2.postMessage(null);
}

/** `onExit` gets a SystemExit or KeyboardInterrupt that left the loop. */
function hostedLoop(onExit: (error: PyException) => void): EventLoop {
  const loop = new EventLoop();
  let isAwake = false;
  let alarm: ReturnType<typeof setTimeout> | undefined;

  const wake = (): void => {
    if (!isAwake) afterHostEvents(slice);
    isAwake = true;
  };

  const slice = (): void => {
    clearTimeout(alarm);
    const end = now() + SLICE;
    try {
      loop.activate(() => {
        do loop.turn();
        while (loop.ready.length > 0 && now() < end);
      });
    } catch (thrown) {
      onExit(toException(thrown));
    } finally {
      isAwake = false;
      flushConsole();
      const delay = Math.ceil((loop.timers.nextWake() - now()) * 1000);
      if (loop.ready.length > 0) wake();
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
  return (ambient ??= hostedLoop(() => undefined));
}

/** Runs an awaitable for JavaScript, on the one loop that all such calls share. Rejects with a PyException. */
export async function runOnAmbientLoop(awaitable: Value): Promise<Value> {
  const own = awaitable instanceof PyFuture ? awaitable.loop : null;
  return completion(own instanceof EventLoop && own.wake ? own : ambientLoop(), awaitable);
}

/** `asyncio.run(main)` for a caller that can await: a loop of its own, which is cleaned up and closed at the end. */
export async function runHosted(main: Value): Promise<Value> {
  let exit: (error: PyException) => void;
  const exited = new Promise<never>((_resolve, reject) => (exit = reject));
  const loop = hostedLoop((error) => exit(error));
  preferred.loop = loop;
  try {
    return await Promise.race([exited, completion(loop, main)]);
  } finally {
    const steps = iterate(call(getattr(importModule("asyncio.runners"), "_shutdown_steps"), loop));
    for (let step = steps.next(); step !== undefined; step = steps.next()) await completion(loop, step);
    loop.isRunning = false;
    callMethod(loop, "close");
    loop.wake!();
    preferred.loop = null;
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
