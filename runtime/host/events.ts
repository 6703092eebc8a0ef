// News from other threads: child processes, workers and the network. They all ring one bell, so one wait hears them all.
import { blockUntil, threadHooks } from "./threads.ts";
import { wait, waitHooks } from "./wait.ts";

/** Takes in what has happened, and gives whether more may. */
export type EventSource = () => boolean;

const sources = new Set<EventSource>();
let bell: Int32Array | undefined;
/** How often the bell had rung when the sources were last polled. */
let heard = 0;

/** A thread that has posted a message adds 1 to this cell, and notifies it. */
export function doorbell(): Int32Array {
  return (bell ??= new Int32Array(new SharedArrayBuffer(4)));
}

/** A worker is given its bell by the thread that starts it. */
export function useDoorbell(given: Int32Array): void {
  bell = given;
}

export function addEventSource(source: EventSource): void {
  sources.add(source);
  threadHooks.events ??= { poll: pollEvents, wait: waitForEvents };
  waitHooks.sleep ??= (milliseconds) => void blockUntil(() => false, milliseconds, "the clock");
}

/** Gives whether more may happen. */
export function pollEvents(): boolean {
  if (sources.size === 0) return false;
  heard = Atomics.load(doorbell(), 0);
  let expectsMore = false;
  for (const source of sources) expectsMore = source() || expectsMore;
  return expectsMore;
}

/** Returns when there may be news since the last poll, or after this long. */
export function waitForEvents(milliseconds: number): void {
  wait(milliseconds, bell, heard);
}
