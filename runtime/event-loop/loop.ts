// The event loop: its queues, one turn of it, and running it on this thread by blocking.
import { builtinType, call, callMethod, isError, type PyType, runtimeError, type Value } from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { keyboardInterruptType } from "../exceptions/types.ts";
import { FINISHED } from "../generators/activation.ts";
import { asyncGeneratorHooks, type PyAsyncGenerator } from "../generators/async-generator.ts";
import { countRings, pollEvents, waitForEvents } from "../host/events.ts";
import { canBlock, waitHooks } from "../host/wait.ts";
import type { Job } from "./handle.ts";
import { loopSpec } from "./loop-type.ts";
import { TimerHeap } from "./timer-heap.ts";

/** The loop that is running, and the task that it is stepping. */
export const running: { loop: Value; task: Value } = { loop: null, task: null };

let lastTime = 0;

/** In seconds. It never gives the same twice, so that equal delays keep their order under a coarse clock. */
export function now(): number {
  return (lastTime = Math.max(performance.now() / 1000, lastTime + 1e-9));
}

const NO_JOBS: Job[] = [];

export class EventLoop extends PyObject {
  ready: Job[] = [];
  timers = new TimerHeap();
  isRunning = false;
  stopping = false;
  closed = false;
  debug = false;
  taskFactory: Value = null;
  exceptionHandler: Value = null;
  /** Called in place of raising KeyboardInterrupt. */
  interruptHandler: Value = null;
  asyncGenerators: PyAsyncGenerator[] = [];
  /** Present while the host drives the loop: asks it for a turn. */
  wake: (() => void) | undefined = undefined;
  readonly onClose = new Set<() => void>();
  /** The jobs of the turn in progress, and how many of them have started. */
  private batch: Job[] = [];
  private started = 0;
  private sweepAt = 64;

  get cls(): PyType {
    return loopType;
  }

  checkOpen(): void {
    if (this.closed) throw runtimeError("Event loop is closed");
  }

  checkIdle(): void {
    this.checkOpen();
    if (this.isRunning) throw runtimeError("This event loop is already running");
    if (running.loop !== null) throw runtimeError("Cannot run the event loop while another loop is running");
  }

  enqueue(job: Job): void {
    this.checkOpen();
    this.ready.push(job);
    this.wake?.();
  }

  /** Runs what is ready and the timers that are due. What those schedule waits for the next turn. */
  turn(): void {
    const { timers, ready } = this;
    if (timers.first() !== undefined) {
      const time = now();
      while ((timers.first()?.when ?? Infinity) <= time) ready.push(timers.pop());
    }
    this.ready = [];
    this.batch = ready;
    this.started = 0;
    try {
      while (this.started < this.batch.length) this.batch[this.started++].run();
    } finally {
      this.interruptTurn();
    }
  }

  /** Puts back what is left of the turn in progress. */
  interruptTurn(): void {
    if (this.started < this.batch.length) this.ready = this.batch.slice(this.started).concat(this.ready);
    this.batch = NO_JOBS;
  }

  private track(generator: PyAsyncGenerator): null {
    if (this.asyncGenerators.push(generator) > this.sweepAt) {
      this.asyncGenerators = this.asyncGenerators.filter(({ state }) => state !== FINISHED);
      this.sweepAt = 2 * this.asyncGenerators.length + 64;
    }
    return null;
  }

  /** Runs `action` with this as the running loop. */
  activate(action: () => void): void {
    const hooks = { ...asyncGeneratorHooks };
    asyncGeneratorHooks.firstiter = (generator) => this.track(generator as PyAsyncGenerator);
    running.loop = this;
    try {
      action();
    } finally {
      running.loop = null;
      Object.assign(asyncGeneratorHooks, hooks);
    }
  }

  private block(): void {
    const { runPendingThread } = waitHooks;
    if (runPendingThread !== undefined && offLoop(runPendingThread)) return;
    const rings = countRings();
    offLoop(pollEvents);
    if (this.ready.length > 0) return;
    const milliseconds = Math.ceil((this.timers.nextWake() - now()) * 1000);
    if (milliseconds > 0 && !canBlock()) {
      throw runtimeError(
        "asyncio must wait here, and this thread cannot block: call asyncio.run() at the top level of the main module, " +
          "await the coroutine from JavaScript, or run the program in a worker of a cross-origin isolated page",
      );
    }
    try {
      waitForEvents(milliseconds, rings);
    } catch (error) {
      if (this.interruptHandler === null || !isError(error, keyboardInterruptType)) throw error;
      call(this.interruptHandler);
    }
  }

  runForever(): void {
    this.checkIdle();
    this.isRunning = true;
    try {
      this.activate(() => {
        do {
          if (this.ready.length === 0 && !this.stopping) this.block();
          else offLoop(pollEvents);
          this.turn();
        } while (!this.stopping);
      });
    } finally {
      this.isRunning = this.stopping = false;
    }
  }
}

export const loopType: PyType = builtinType("asyncio.base_events.BaseEventLoop", loopSpec, EventLoop);

/** The loop that would be running, while code runs that stands for another thread. */
export const standingBy: { loop: Value } = { loop: null };

/** Runs code that stands for another thread, which has no running loop. */
export function offLoop<Result>(action: () => Result): Result {
  const { loop, task } = running;
  const outer = standingBy.loop;
  standingBy.loop = task === null ? loop : null;
  running.loop = running.task = null;
  try {
    return action();
  } finally {
    running.loop = loop;
    running.task = task;
    standingBy.loop = outer;
  }
}

/** `loop.call_soon`, also for a loop of another class. */
export function schedule(loop: Value, job: Job): void {
  if (loop!.constructor === EventLoop) (loop as EventLoop).enqueue(job);
  else callMethod(loop, "call_soon", () => (job.run(), null));
}

export function runningLoop(): Value {
  if (running.loop === null) throw runtimeError("no running event loop");
  return running.loop;
}

/** What `set_event_loop` set, and the policy that takes over from it once a program sets one. */
export const preferred: { loop: Value; policy: Value } = { loop: null, policy: null };

export function getEventLoop(): Value {
  const loop =
    running.loop ?? (preferred.policy === null ? preferred.loop : callMethod(preferred.policy, "get_event_loop"));
  if (loop === null) throw runtimeError("There is no current event loop in thread 'MainThread'.");
  return loop;
}
