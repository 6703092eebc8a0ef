// CPython finalizes an object as its last reference goes. Where a script plainly lets go of one, we collect at once.
//
//   del x   ->   const $mark1 = $beforeRelease(x); x = undefined; $afterRelease($mark1, 0, 0, ...);
import type { Value } from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { heapMegabytes } from "../host/heap.ts";
import { nodeProcess } from "../host/node.ts";
import { firstWeakReference } from "../types/type/slots.ts";
import { awaitsFinalizer, collectGarbage, lifetimes } from "./finalizers.ts";

const CERTAINLY_DUE = -1;
const MOST_SEARCHED = 200;

/** A collection takes time in proportion to the heap. Together they may cover this much, which is about a second. */
let megabytesLeft = 1500;
/** Most calls that make an object with a finalizer also keep it. */
let vainTriesLeft = 8;

/** The value, and the nearest of what it refers to. */
function surroundings(value: unknown): Set<unknown> {
  const found = new Set<unknown>([value]);
  for (const object of found) {
    if (!(object instanceof PyObject || Array.isArray(object))) continue;
    for (const field of Array.isArray(object) ? object.slice(0, MOST_SEARCHED) : Object.values(object))
      if (typeof field === "object" && found.size < MOST_SEARCHED) found.add(field);
  }
  return found;
}

/** `dropped` is what the statement is about to let go of, if that is known. */
export function beforeRelease(dropped?: Value): number {
  if (typeof dropped !== "object" || dropped === null || megabytesLeft <= 0) return lifetimes.made;
  const near = surroundings(dropped);
  const matters = awaitsFinalizer(near) || [...near].some((object) => firstWeakReference.has(object as object));
  return matters ? CERTAINLY_DUE : lifetimes.made;
}

/** The caller adds zeros, to overwrite what earlier calls left in its frame: the collector would take that as alive. */
export function afterRelease(mark: number): void {
  const isDue = mark === CERTAINLY_DUE || (mark < lifetimes.made && vainTriesLeft > 0);
  if (!isDue || megabytesLeft <= 0 || nodeProcess() === undefined) return;
  megabytesLeft -= heapMegabytes();
  if (collectGarbage() === 0 && mark !== CERTAINLY_DUE) vainTriesLeft--;
}
