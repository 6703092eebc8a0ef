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
import { mergeSort } from "./merge-sort.ts";
import { appendAll } from "./mutation.ts";
import { ascendingOrder } from "./radix-sort.ts";
import { ranksOf } from "./ranks.ts";

/** From this length on, sorting by rank repays its set-up. */
const LONG = 400;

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

function sortByRank(items: Value[], keys: Value[], ranks: Float64Array): void {
  const order = ascendingOrder(ranks);
  const less = (a: number, b: number): boolean => isLess(keys[a], keys[b]);
  for (let start = plainNumber(keys[0]) === undefined ? 0 : order.length, end; start < order.length; start = end) {
    for (end = start + 1; end < order.length && ranks[order[end]] === ranks[order[start]];) end++;
    if (end - start < 2) continue;
    const tied: number[] = [];
    for (let at = start; at < end; at++) tied.push(order[at]);
    mergeSort(tied, less);
    for (let at = start; at < end; at++) order[at] = tied[at - start];
  }
  rearrange(items, order);
}

function sortItems(items: Value[], keys: Value[]): void {
  if (items.length < 2) return;
  const ranks = items.length < LONG ? undefined : ranksOf(keys);
  if (ranks !== undefined && !isNearlySorted(ranks)) return sortByRank(items, keys, ranks);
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
