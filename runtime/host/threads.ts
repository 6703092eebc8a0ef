// Python's threads, on the one real thread.
//
// A thread starts late: a call that would block runs the pending ones, each to its end, on top of its own stack. A
// thread below cannot go on until those above have ended, so threads that must take turns get an error.
import { handling, type PyException, runtimeError } from "../core/index.ts";
import { interrupt, wait, waitHooks, waitUntil } from "./wait.ts";

export class Thread {
  declare readonly ident: number;
  declare readonly daemon: boolean;
  declare readonly run: () => void;
  state: "pending" | "running" | "done" | "abandoned" = "pending";
  /** What its `threading.local` values are kept under. A pool's threads hand it on. */
  storage: object = this;
  /** While it is blocked: whether it could go on. */
  canResume: (() => boolean) | undefined = undefined;
  /** How many locks it is inside the `with` block of. */
  heldLocks = 0;
  sleeps = 0;
  /** For one that will wait for what the main thread has yet to do: until when that thread's sleeps do not start it. */
  heldBackUntil = 0;
  /** The timed waits that it has made while a thread below could have gone on, and when it made the first. */
  overdueWaits = 0;
  overdueSince: number | undefined = undefined;

  constructor(ident: number, daemon: boolean, run: () => void) {
    this.ident = ident;
    this.daemon = daemon;
    this.run = run;
  }
}

/** Something outside this thread that may end a wait, such as a child process. */
export interface EventSource {
  /** Changes whenever there is news. */
  countRings(): number;
  /** Takes in what has happened, and gives whether more may. */
  poll(): boolean;
  /** Returns when the count is not `rings`, or after this long. */
  wait(milliseconds: number, rings: number): void;
}

export const threadHooks: {
  events?: EventSource;
  /** Makes the exception that unwinds a daemon thread which will never be resumed. */
  abandon?: () => PyException;
} = {};

export const MAIN_THREAD = 1;

/** How many times a thread may sleep before it is taken to be polling for what another thread must do. */
const POLLING_WAITS = 20;
const POLLING_MILLISECONDS = 5000;

export const pendingThreads: Thread[] = [];
const running: Thread[] = [/* @__PURE__ */ new Thread(MAIN_THREAD, false, () => {})];

export function currentThread(): Thread {
  return running[running.length - 1];
}

export function runningThreadCount(): number {
  return running.length - 1;
}

export function scheduleThread(thread: Thread): void {
  pendingThreads.push(thread);
  waitHooks.runPendingThread = runPendingThread;
  waitHooks.sleep = sleep;
}

/** It could not go on once it waited, so a main thread that sleeps between its steps is left to finish them first. */
export function holdBack(thread: Thread): void {
  thread.heldBackUntil = performance.now() + POLLING_MILLISECONDS;
}

function runThreadDuringSleep(): boolean {
  const now = performance.now();
  const thread = pendingThreads.find(({ heldBackUntil }) => heldBackUntil <= now);
  return thread !== undefined && runPendingThread(thread);
}

export function runPendingThread(thread: Thread | undefined = pendingThreads[0]): boolean {
  if (thread === undefined) return false;
  pendingThreads.splice(pendingThreads.indexOf(thread), 1);
  thread.state = "running";
  running.push(thread);
  const handled = handling.splice(0);
  try {
    thread.run();
  } finally {
    running.pop();
    handling.splice(0, handling.length, ...handled);
    if (thread.state === "running") thread.state = "done";
  }
  if (isInterruptPending) interruptMain();
  return true;
}

let isInterruptPending = false;

/** Acts as Ctrl-C does, as soon as the main thread runs. */
export function interruptMain(): void {
  isInterruptPending = running.length > 1;
  if (!isInterruptPending) interrupt();
}

function isHoldingUpOthers(): boolean {
  return running.slice(0, -1).some((thread) => thread.canResume?.() ?? true);
}

/** What a thread that can never go on raises. A daemon thread may simply never be heard of again. */
function stuck(what: string): PyException {
  const thread = currentThread();
  if (thread.daemon && isHoldingUpOthers()) {
    thread.state = "abandoned";
    return threadHooks.abandon!();
  }
  return runtimeError(
    `waiting for ${what} would never end: py2js runs threads one at a time, each to its end, so they cannot take turns in mid-function. Give a thread all its work (and its sentinel) before waiting for it, or use asyncio or a process pool`,
  );
}

/** Stops a thread that loops on timed waits for something that only a thread below it can do. */
function checkPolling(what: string): void {
  const thread = currentThread();
  if (thread.ident === MAIN_THREAD || !isHoldingUpOthers()) return;
  thread.overdueSince ??= performance.now();
  const isLate =
    ++thread.overdueWaits > POLLING_WAITS && performance.now() - thread.overdueSince > POLLING_MILLISECONDS;
  if (isLate || (thread.daemon && thread.overdueWaits > 1)) throw stuck(what);
}

/**
 * Runs other threads, or waits, until `isReady` or the time is up, and gives whether it is ready.
 *
 * @param what Names the thing in the error for a wait that cannot end.
 */
export function blockUntil(
  isReady: () => boolean,
  milliseconds: number,
  what: string,
  runThread: () => boolean = runPendingThread,
): boolean {
  const thread = currentThread();
  const deadline = performance.now() + milliseconds;
  const outer = thread.canResume;
  thread.canResume = () => isReady() || performance.now() >= deadline;
  try {
    for (let isFirstWait = true; ;) {
      const rings = threadHooks.events?.countRings() ?? 0;
      let expectsEvents = threadHooks.events?.poll();
      if (isReady()) return true;
      if (milliseconds <= 0) return false;
      while (runThread()) {
        expectsEvents = threadHooks.events?.poll();
        if (isReady()) return true;
        if (performance.now() >= deadline) return false;
      }
      const remaining = deadline - performance.now();
      if (remaining <= 0) return false;
      // What came in meanwhile may have ended the wait, or given reason to expect more.
      if (rings !== (threadHooks.events?.countRings() ?? 0)) continue;
      if (expectsEvents) threadHooks.events!.wait(remaining, rings);
      else if (remaining === Infinity || (remaining > POLLING_MILLISECONDS && isHoldingUpOthers())) throw stuck(what);
      else {
        if (isFirstWait) checkPolling(what);
        wait(remaining);
      }
      isFirstWait = false;
    }
  } finally {
    thread.canResume = outer;
  }
}

/** A sleeping thread may hold a lock or owe another its work, so it lets others start only once it seems to poll. */
function sleep(milliseconds: number): void {
  const thread = currentThread();
  if (thread.ident === MAIN_THREAD || (++thread.sleeps > POLLING_WAITS && thread.heldLocks === 0)) {
    blockUntil(() => false, Math.max(milliseconds, Number.MIN_VALUE), "another thread", runThreadDuringSleep);
  } else {
    checkPolling("another thread");
    waitUntil(performance.now() + milliseconds);
  }
}
