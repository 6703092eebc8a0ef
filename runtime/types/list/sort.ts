// `list.sort`: choosing the cheapest way to compare that gives Python's result.
import {
  callable,
  FloatBox,
  NotImplemented,
  plainNumber,
  PyObject,
  specialOf,
  truth,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { isLess } from "../sequence/comparison.ts";
import { blankList } from "../sequence/items.ts";
import { compareStrings } from "../str/code-points.ts";
import { mergeSort } from "./merge-sort.ts";
import { appendAll } from "./mutation.ts";
import { ascendingOrder } from "./radix-sort.ts";
import { ranksOf } from "./ranks.ts";

/** From this length on, sorting by rank repays its set-up. */
const LONG = 400;
const FEW = 20;
/** Ties are ranked again only so often, since each round may settle very few of them. */
const DEEPEST = 4;

/** `isLess`, without the search for `__lt__` when all keys have one class. */
function lessFor(keys: readonly Value[]): (a: Value, b: Value) => boolean {
  const type = typeOf(keys[0]);
  if (!(keys[0] instanceof PyObject) || keys[0] instanceof FloatBox || !keys.every((key) => typeOf(key) === type))
    return isLess;
  const less = specialOf(type, "__lt__")!;
  return (a, b) => {
    const result = (a as PyObject).cls === type ? less(a, b) : NotImplemented;
    return result === true || (result !== false && (result === NotImplemented ? isLess(a, b) : truth(result)));
  };
}

function rearrange(items: Value[], order: ArrayLike<number>): void {
  const original = items.slice();
  for (let at = 0; at < items.length; at++) items[at] = original[order[at]];
}

/** Merging finds the runs of a list that is nearly sorted, and takes less time than counting digits. */
function isNearlySorted(ranks: Float64Array): boolean {
  let descents = 0;
  let ascents = 0;
  for (let at = 1; at < ranks.length; at++) {
    if (ranks[at] < ranks[at - 1]) descents++;
    else if (ranks[at] > ranks[at - 1]) ascents++;
  }
  return Math.min(descents, ascents) * 32 < ranks.length;
}

function sortByRank(items: Value[], keys: Value[], ranks: Float64Array, depth: number): void {
  const order = ascendingOrder(ranks);
  const hasTies = plainNumber(keys[0]) === undefined;
  if (hasTies && keys !== items) rearrange(keys, order);
  rearrange(items, order);
  for (let start = hasTies ? 0 : order.length, end; start < order.length; start = end) {
    for (end = start + 1; end < order.length && ranks[order[end]] === ranks[order[start]];) end++;
    if (end - start < 2) continue;
    // What the tied keys have in common no longer counts, so their own ranks look further.
    const tied = items.slice(start, end);
    sortItems(tied, keys === items ? tied : keys.slice(start, end), depth + 1);
    for (let at = start; at < end; at++) items[at] = tied[at - start];
  }
}

/** Sorts a few numbers or a few strings, whose comparisons nothing can observe. Says whether it could. */
function sortFew(items: Value[], keys: Value[]): boolean {
  const textual = typeof keys[0] === "string";
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (textual ? typeof key !== "string" : typeof key !== "number" || key !== key) return false;
  }
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next];
    const item = items[next];
    let at = next;
    for (; at > 0; at--) {
      const before = keys[at - 1];
      if (textual ? compareStrings(before as string, key as string) <= 0 : (before as number) <= (key as number)) break;
      keys[at] = before;
      if (keys !== items) items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
  return true;
}

/** Equal ints cannot be told apart, so the engine's sort will do, and needs the least memory. Says whether it could. */
function sortInts(items: Value[]): boolean {
  let descents = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number" || (item | 0) !== item) return false;
    if (at > 0 && item < (items[at - 1] as number)) descents++;
  }
  if (descents < 8) return descents === 0;
  const ints = new Int32Array(items as number[]).sort();
  for (let at = 0; at < ints.length; at++) items[at] = ints[at];
  return true;
}

function sortItems(items: Value[], keys: Value[], depth = 0): void {
  if (items.length < 2 || (items.length <= FEW && sortFew(items, keys))) return;
  if (keys === items && items.length >= LONG && sortInts(items)) return;
  const ranks = items.length < LONG || depth > DEEPEST ? undefined : ranksOf(keys, depth > 0);
  if (ranks !== undefined && !isNearlySorted(ranks)) return sortByRank(items, keys, ranks, depth);
  const less = lessFor(keys);
  if (keys === items) return mergeSort(items, less);
  const order = blankList(keys.length) as number[];
  for (let at = 0; at < order.length; at++) order[at] = at;
  try {
    mergeSort(order, (a, b) => less(keys[a], keys[b]));
  } finally {
    rearrange(items, order);
  }
}

/** Sorts an array that no Python code can see. */
export function sortArray(items: Value[], key: Value, reverse: boolean): void {
  const keyOf = key === null ? undefined : callable(key);
  const keys = keyOf === undefined ? items : items.map((item) => keyOf(item));
  if (!reverse) return sortItems(items, keys);
  // Turning the list before and after keeps equal items in their order.
  if (keys !== items) keys.reverse();
  try {
    sortItems(items.reverse(), keys);
  } finally {
    items.reverse();
  }
}

/** The list looks empty to keys and comparisons. */
export function sortList(list: Value[], key: Value, reverse: boolean): void {
  if (key === null && !reverse && list.length <= FEW && sortFew(list, list)) return;
  const items = list.slice();
  let modified: boolean;
  list.length = 0;
  try {
    sortArray(items, key, reverse);
  } finally {
    modified = list.length > 0;
    list.length = 0;
    appendAll(list, items);
  }
  if (modified) throw valueError("list modified during sort");
}
