// News from other threads: child processes, workers and the network. They all ring one bell, so one wait hears them all.
//
// A waiter counts the rings, polls, looks for what it awaits, and then waits for a ring since its own count. Any poll
// may take in another waiter's news, even while that one is looking, so taking news in rings the bell too.
import { blockUntil, threadHooks } from "./threads.ts";
import { wait, waitHooks } from "./wait.ts";

/** Takes in what has happened, and gives whether more may. */
export type EventSource = () => boolean;

const sources = new Set<EventSource>();
let bell: Int32Array | undefined;

/** A thread that has posted a message adds 1 to this cell, and notifies it. */
export function doorbell(): Int32Array {
  return (bell ??= new Int32Array(new SharedArrayBuffer(4)));
}

/** A worker is given its bell by the thread that starts it. */
export function useDoorbell(given: Int32Array): void {
  bell = given;
}

export function countRings(): number {
  return bell === undefined ? 0 : Atomics.load(bell, 0);
}

export function addEventSource(source: EventSource): void {
  sources.add(source);
  threadHooks.events ??= { countRings, poll: pollEvents, wait: waitForEvents };
  waitHooks.sleep ??= (milliseconds) => void blockUntil(() => false, milliseconds, "the clock");
}

/** Gives whether more may happen. */
export function pollEvents(): boolean {
  if (sources.size === 0) return false;
  let expectsMore = false;
  for (const source of sources) expectsMore = source() || expectsMore;
  return expectsMore;
}

/** Returns once the bell has rung since `rings` was counted, or after this long. */
export function waitForEvents(milliseconds: number, rings: number): void {
  wait(milliseconds, bell, rings);
}
