// Blocking the one thread, in a way that Ctrl-C interrupts.
import { newError, runtimeError } from "../core/index.ts";
import { keyboardInterruptType } from "../exceptions/types.ts";
import { flushConsole } from "./console.ts";
import { errorCode, findNodeModule } from "./node.ts";

export const waitHooks: {
  /** Python's handler of SIGINT, once `signal` is imported. */
  interrupt?: () => void;
  /** Runs the handlers of other signals, once there are any. */
  poll?: () => void;
  /** Starts the next pending `threading.Thread` and runs it to its end. Gives false when there is none. */
  runPendingThread?: () => boolean;
  /** `time.sleep`, once there are threads. */
  sleep?: (milliseconds: number) => void;
  /** Ends the `asyncio.run` that the host drives, with what a signal handler has raised between its turns. */
  abortRun?: (thrown: unknown) => void;
  /** Set in a pool's worker. Node gives Ctrl-C to just one waiting thread, and that must be the program's own. */
  ignoresInterrupts?: boolean;
} = {};

let runGuarded: (<Result>(action: () => Result) => Result) | undefined;

const WATCHDOG_MILLISECONDS = 1000;

/** Ctrl-C breaks a system call at once, but another thread stops the script. Leaving before it does would lose it. */
function awaitingWatchdog<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === "EINTR")
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WATCHDOG_MILLISECONDS);
    throw error;
  }
}

function makeGuard(): NonNullable<typeof runGuarded> {
  const vm = findNodeModule("vm");
  if (vm === undefined || waitHooks.ignoresInterrupts) return (action) => action();
  // A signal handler would not run while the thread blocks, but a script that is run with this option is stopped.
  const script = new vm.Script("action()");
  const context = vm.createContext();
  return (action) => {
    context.action = () => awaitingWatchdog(action);
    return script.runInContext(context, { breakOnSigint: true, displayErrors: false }) as ReturnType<typeof action>;
  };
}

/** Runs a blocking host call. Ctrl-C raises KeyboardInterrupt, or gives `undefined` after the program's own handler. */
export function interruptibly<Result>(action: () => Result): Result | undefined {
  flushConsole();
  try {
    return (runGuarded ??= makeGuard())(action);
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
  }
  interrupt();
  return undefined;
}

export function interrupt(): void {
  if (waitHooks.interrupt === undefined) throw newError(keyboardInterruptType);
  waitHooks.interrupt();
}

/** False on a browser's main thread, and in a page that is not cross-origin isolated. */
export function canBlock(): boolean {
  return typeof SharedArrayBuffer === "function" && !("document" in globalThis && !findNodeModule("vm"));
}

const POLL_MILLISECONDS = 20;

let neverNotified: Int32Array | undefined;

/**
 * Blocks for at most this long (Infinity is allowed), or until `cell[0]` is notified or is not `expected`.
 * It may also return early, for a signal handler, so callers look at the clock again.
 */
export function wait(milliseconds: number, cell?: Int32Array, expected = 0): void {
  if (milliseconds <= 0) return (flushConsole(), waitHooks.poll?.());
  if (!canBlock()) {
    throw runtimeError(
      "a browser cannot block here: await asyncio.sleep() or the result instead, or run the program in a worker of a cross-origin isolated page",
    );
  }
  const watched = cell ?? (neverNotified ??= new Int32Array(new SharedArrayBuffer(4)));
  const most = waitHooks.poll ? Math.min(milliseconds, POLL_MILLISECONDS) : milliseconds;
  interruptibly(() => Atomics.wait(watched, 0, expected, most));
  waitHooks.poll?.();
}

/** Blocks until `performance.now()` reaches the deadline. */
export function waitUntil(deadline: number): void {
  do wait(deadline - performance.now());
  while (performance.now() < deadline);
}
