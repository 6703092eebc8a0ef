// Comparing containers item by item.
import {
  eq,
  equals,
  ge,
  gt,
  le,
  linked,
  lt,
  type Members,
  method,
  ne,
  type PyArray,
  truth,
  type Value,
} from "../../core/index.ts";
import { compareStrings } from "../str/code-points.ts";

/** One of `eq`, `ne`, `lt`, `le`, `gt` and `ge`. */
export type Comparison = (a: Value, b: Value) => Value;

/** The six comparison methods, from one function. */
export function comparisons<Self extends Value>(
  compare: (self: Self, other: Value, holds: Comparison) => Value,
): Members {
  return linked({
    __eq__: method("value, /", (self: Self, other: Value) => compare(self, other, eq)),
    __ne__: method("value, /", (self: Self, other: Value) => compare(self, other, ne)),
    __lt__: method("value, /", (self: Self, other: Value) => compare(self, other, lt)),
    __le__: method("value, /", (self: Self, other: Value) => compare(self, other, le)),
    __gt__: method("value, /", (self: Self, other: Value) => compare(self, other, gt)),
    __ge__: method("value, /", (self: Self, other: Value) => compare(self, other, ge)),
  });
}

/** Two exact lists, or two exact tuples. */
function areAlike(a: Value, b: Value): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.cls === b.cls && a.constructor === Array;
}

/** Where two sequences first differ, or the length of the shorter. */
function firstDifference(a: readonly Value[], b: readonly Value[]): number {
  let index = 0;
  while (index < a.length && index < b.length && sameItem(a[index], b[index])) index++;
  return index;
}

/** `equals`, with no dispatch for nested lists and tuples. */
export function sameItem(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b || (a !== a && b !== b);
  if (a === b) return true;
  return areAlike(a, b) ? arraysEqual(a as PyArray, b as PyArray) : equals(a, b);
}

/** `sameItem` for two keys. A hashable plain array is a tuple, so its mark need not be fetched from memory. */
export function sameKey(a: Value, b: Value): boolean {
  const areTuples = a !== null && b !== null && a.constructor === Array && b.constructor === Array;
  return areTuples ? a === b || arraysEqual(a as PyArray, b as PyArray) : sameItem(a, b);
}

export function arraysEqual(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length && index < b.length; index++) {
    const x = a[index];
    const y = b[index];
    if (typeof x === "number" && typeof y === "number" && x === y) continue;
    // Comparing may have shortened a list.
    if (!sameItem(x, y) && index < a.length && index < b.length) return false;
  }
  return a.length === b.length;
}

export function compareArrays(a: readonly Value[], b: readonly Value[], holds: Comparison): Value {
  if (holds === eq || holds === ne) return arraysEqual(a, b) === (holds === eq);
  const index = firstDifference(a, b);
  return index < a.length && index < b.length ? holds(a[index], b[index]) : holds(a.length, b.length);
}

/** `bool(a < b)`, as sorting and searching ask it. */
export function isLess(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) < 0;
  if (!areAlike(a, b)) return truth(lt(a, b));
  const left = a as PyArray;
  const right = b as PyArray;
  for (let index = 0; index < left.length && index < right.length; index++) {
    const x = left[index];
    const y = right[index];
    if (typeof x === "number" && typeof y === "number") {
      if (x === y) continue;
      if (!Number.isNaN(x)) return x < y;
    }
    if (!sameItem(x, y) && index < left.length && index < right.length) return isLess(left[index], right[index]);
  }
  return left.length < right.length;
}
