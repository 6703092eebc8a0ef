// Looking for items in sequences and other iterables.
import { findIndex, isPlainArray, iterate, typeError, type Value } from "../../core/index.ts";
import { sameItem } from "./comparison.ts";

/** Whether `test` holds for an item. It stops at the first. */
export function some(iterable: Value, test: (item: Value) => boolean): boolean {
  if (isPlainArray(iterable)) {
    for (let index = 0; index < iterable.length; index++) if (test(iterable[index])) return true;
    return false;
  }
  const stepper = iterate(iterable);
  for (let item; (item = stepper.next()) !== undefined;) if (test(item)) return true;
  return false;
}

export function positionOf(items: readonly Value[], item: Value, start = 0, stop = Infinity): number {
  // Two different strings, or two different numbers, are never equal.
  if (typeof item === "string") {
    for (let index = start; index < items.length && index < stop; index++) {
      const other = items[index];
      if (typeof other === "string" ? other === item : sameItem(other, item)) return index;
    }
  } else if (typeof item === "number" && item === item) {
    for (let index = start; index < items.length && index < stop; index++) {
      const other = items[index];
      if (typeof other === "number" ? other === item : sameItem(other, item)) return index;
    }
  } else {
    for (let index = start; index < items.length && index < stop; index++)
      if (sameItem(items[index], item)) return index;
  }
  return -1;
}

/** The `start` or `stop` of an `index` method, counted from the front. */
export function searchBound(bound: Value | undefined, length: number): number | undefined {
  if (bound === undefined) return undefined;
  const position = findIndex(bound);
  if (position === undefined) throw typeError("slice indices must be integers or have an __index__ method");
  return position < 0 ? Math.max(0, Number(position) + length) : Number(position);
}

export function countOf(items: readonly Value[], item: Value): number {
  let count = 0;
  for (let index = 0; index < items.length; index++) if (sameItem(items[index], item)) count++;
  return count;
}
