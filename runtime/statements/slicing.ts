// Slices that are written in a subscript. With plain ints for bounds, a list or a string needs no slice object.
import { emptyTuple, getitem, isSmallInt, type PyArray, setitem, tuple, type Value } from "../core/index.ts";
import { replaceRange } from "../types/list/mutation.ts";
import { reversedItems } from "../types/sequence/items.ts";
import { clampBound, PySlice } from "../types/slice.ts";
import { substring } from "../types/str/sequence.ts";

/** A layout's shortcut, for instances of its exact type. */
interface Sliceable {
  quickLength(): number;
  /** For bounds that are in order and in range. */
  sliceAt(start: number, end: number): Value;
}

function isPlainBound(bound: Value): bound is number | null {
  return bound === null || isSmallInt(bound);
}

function isExactList(value: Value): boolean {
  return Array.isArray(value) && value.constructor === Array && value.cls === undefined;
}

/** `container[start:stop]`. JavaScript's `slice` treats negative and excessive bounds as Python does. */
export function getslice(container: Value, start: Value, stop: Value): Value {
  if (isPlainBound(start) && isPlainBound(stop)) {
    const from = start ?? 0;
    if (typeof container === "string") return substring(container, from, stop ?? container.length);
    if (Array.isArray(container) && container.constructor === Array) {
      const items = container.slice(from, stop ?? container.length);
      if (container.cls === undefined) return items;
      return items.length === container.length ? container : items.length === 0 ? emptyTuple() : tuple(items);
    }
    const sequence = container as Partial<Sliceable> | null;
    if (sequence?.sliceAt !== undefined && sequence.constructor !== undefined) {
      const size = sequence.quickLength!();
      const first = clampBound(from, size, 0);
      return sequence.sliceAt(first, Math.max(first, clampBound(stop ?? size, size, 0)));
    }
  }
  return getitem(container, new PySlice(start, stop, null));
}

/** `container[start:stop:-1]`. */
export function getReversedSlice(container: Value, start: Value, stop: Value): Value {
  if (!isExactList(container) || !isPlainBound(start) || !isPlainBound(stop))
    return getitem(container, new PySlice(start, stop, -1));
  const { length } = container as PyArray;
  const last = start === null ? length - 1 : clampBound(start, length, -1);
  return reversedItems(container as PyArray, stop === null ? 0 : clampBound(stop, length, -1) + 1, last + 1);
}

/** `container[start:stop] = value`, with the operands in the order of their evaluation. */
export function setslice(value: Value, container: Value, start: Value, stop: Value): void {
  if (
    !isExactList(container) ||
    !isExactList(value) ||
    value === container ||
    !isPlainBound(start) ||
    !isPlainBound(stop)
  )
    return setitem(container, new PySlice(start, stop, null), value);
  const { length } = container as PyArray;
  const first = start === null ? 0 : clampBound(start, length, 0);
  const end = stop === null ? length : clampBound(stop, length, 0);
  replaceRange(container as PyArray, first, Math.max(0, end - first), value as PyArray);
}
