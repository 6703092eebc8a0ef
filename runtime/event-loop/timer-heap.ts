// A loop's timers. The heap sifts as `heapq` does, so that timers with equal deadlines fire in CPython's order.
import type { TimerHandle } from "./handle.ts";

/** In seconds: see `nextWake`. */
const BATCH_WINDOW = 0.005;

export class TimerHeap {
  private timers: TimerHandle[] = [];
  cancelled = 0;

  private rise(timer: TimerHandle, position: number, top: number): void {
    const { timers } = this;
    for (let parent; position > top && timer.when < timers[(parent = (position - 1) >> 1)].when; position = parent) {
      timers[position] = timers[parent];
    }
    timers[position] = timer;
  }

  private sink(timer: TimerHandle, top: number): void {
    const { timers } = this;
    let position = top;
    for (let child; (child = 2 * position + 1) < timers.length; position = child) {
      if (child + 1 < timers.length && !(timers[child].when < timers[child + 1].when)) child++;
      timers[position] = timers[child];
    }
    this.rise(timer, position, top);
  }

  push(timer: TimerHandle): void {
    timer.heap = this;
    this.rise(timer, this.timers.length, 0);
  }

  pop(): TimerHandle {
    const [first] = this.timers;
    const last = this.timers.pop()!;
    if (first !== last) this.sink(last, 0);
    if (first.callback === undefined) this.cancelled--;
    first.heap = undefined;
    return first;
  }

  /** The earliest timer that is not cancelled. */
  first(): TimerHandle | undefined {
    if (this.timers.length > 100 && this.cancelled * 2 > this.timers.length) {
      this.timers = this.timers.filter((timer) => timer.callback !== undefined);
      this.cancelled = 0;
      for (let position = (this.timers.length >> 1) - 1; position >= 0; position--)
        this.sink(this.timers[position], position);
    }
    while (this.timers.length > 0 && this.timers[0].callback === undefined) this.pop();
    return this.timers.length > 0 ? this.timers[0] : undefined;
  }

  /**
   * When to wake. Tasks that sleep equally long, one after another, wake in one turn of CPython's loop. Code that is
   * not yet optimised starts those sleeps further apart, so we wait for the last of them.
   */
  nextWake(): number {
    const first = this.first();
    if (first?.delay === undefined) return first?.when ?? Infinity;
    const limit = first.when + Math.min(BATCH_WINDOW, first.delay);
    const latest = (position: number): number => {
      const timer = this.timers.at(position);
      if (timer === undefined || timer.when > limit) return first.when;
      return Math.max(
        timer.delay === first.delay ? timer.when : first.when,
        latest(2 * position + 1),
        latest(2 * position + 2),
      );
    };
    return latest(0);
  }
}
