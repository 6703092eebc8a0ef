// The objects that have something to do when they die: instances with a `__del__`, and generators that clean up.
// Each is kept until a collection shows that nothing else refers to it, or until the program ends.
import type { Value } from "../core/index.ts";
import { onExit } from "../host/exit.ts";
import { collectHeap, heapMegabytes } from "../host/heap.ts";
import { nodeProcess } from "../host/node.ts";
import { completeCopies, ownersFirst, type StandIn, standInsFor } from "./stand-ins.ts";

export interface Finalizer {
  /** Whether there is still something to do. */
  isPending(object: Value): boolean;
  /** Never throws. */
  run(object: Value): void;
}

interface Watched {
  object: (Value & object) | undefined;
  finalizer: Finalizer;
}

const FIRST_BATCH = 256;
const LARGEST_BATCH = 1 << 16;
const FIRST_MEGABYTES = 128;
const MEMORY_CHECKED_EVERY = 8;
/** Of more objects than this, most own no other and are in no cycle. Their references are not followed at first. */
const MOST_ORDERED = 2000;
/** A finalizer may let go of more, or make more. */
const MOST_ROUNDS = 8;

let watched: Watched[] = [];
let batch = FIRST_BATCH;
let collectAt = FIRST_BATCH;
/** The smallest that the heap has been since the last collection. */
let leastMegabytes = Infinity;
let isCollecting = false;

export const lifetimes: {
  /** How many objects were ever watched. */
  made: number;
  newestGenerator?: Value | undefined;
  /** From `weakref`: runs the callbacks that are due, and counts them. */
  notifyWeakReferences?: () => number;
} = { made: 0 };

function dropSettled(): void {
  watched = watched.filter(({ object, finalizer }) => finalizer.isPending(object!));
}

/** Whether one of `objects` is among the newest that wait for their finalizer. */
export function awaitsFinalizer(objects: ReadonlySet<unknown>): boolean {
  return watched
    .slice(-FIRST_BATCH)
    .some(({ object, finalizer }) => objects.has(object) && finalizer.isPending(object!));
}

/** A function of its own, so that no variable of the caller's holds an object during the collection. */
function letGo(entries: readonly Watched[], findsCycles: boolean): StandIn[] {
  const standIns = standInsFor(
    entries.map(({ object }) => object!),
    findsCycles,
  );
  for (const entry of entries) entry.object = undefined;
  return standIns;
}

function finalizeDead(findsCycles: boolean): number {
  lifetimes.newestGenerator = undefined;
  const entries = watched;
  const standIns = letGo(entries, findsCycles);
  collectHeap();
  entries.forEach((entry, at) => (entry.object = standIns[at].original.deref() as Watched["object"]));
  watched = entries.filter(({ object }) => object !== undefined);
  const dead = standIns.filter((_, at) => entries[at].object === undefined);
  const finalizers = entries.filter(({ object }) => object === undefined).map(({ finalizer }) => finalizer);
  const order = ownersFirst(dead);
  completeCopies(dead);
  for (const at of order) finalizers[at].run(dead[at].copy as Value);
  return dead.length;
}

/** Runs the finalizers and the weak references' callbacks of all that is unreachable, and says how many there were. */
export function collectGarbage(): number {
  if (isCollecting || nodeProcess() === undefined) return 0;
  isCollecting = true;
  try {
    let total = 0;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      dropSettled();
      if (watched.length === 0 && lifetimes.notifyWeakReferences === undefined) break;
      const findsCycles = round > 0 || watched.length < MOST_ORDERED;
      const count = finalizeDead(findsCycles) + (lifetimes.notifyWeakReferences?.() ?? 0);
      if (count === 0 && findsCycles) break;
      total += count;
    }
    return total;
  } finally {
    isCollecting = false;
  }
}

function heapHasDoubled(): boolean {
  const used = heapMegabytes();
  leastMegabytes = Math.min(leastMegabytes, used);
  return used > Math.max(FIRST_MEGABYTES, leastMegabytes * 2);
}

/** Keeps what is watched from filling the memory, at a cost in proportion to what the program allocates. */
function collectIfCrowded(): void {
  const count = watched.length;
  if (count < collectAt && (count % MEMORY_CHECKED_EVERY !== 1 || !heapHasDoubled())) return;
  dropSettled();
  if (watched.length * 2 <= count) return;
  collectGarbage();
  if (count >= collectAt) batch = Math.min(LARGEST_BATCH, batch * 2);
  collectAt = watched.length * 2 + batch;
  leastMegabytes = Infinity;
}

function finalizeAll(): void {
  isCollecting = true;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    dropSettled();
    const entries = watched.splice(0);
    const objects = entries.map(({ object }) => object!);
    for (const at of ownersFirst(standInsFor(objects, objects.length < MOST_ORDERED)))
      entries[at].finalizer.run(objects[at]);
  }
  isCollecting = false;
}

export function watch(object: Value & object, finalizer: Finalizer): void {
  if (nodeProcess() === undefined) return;
  if (lifetimes.made++ === 0) onExit("finalizers", finalizeAll);
  if (!isCollecting) collectIfCrowded();
  watched.push({ object, finalizer });
}
