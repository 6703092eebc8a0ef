// `list.sort`: choosing the cheapest way to compare that gives Python's result.
import { callable, plainNumber, type Value, valueError } from "../../core/index.ts";
import { isLess } from "../sequence/comparison.ts";
import { hasSurrogates } from "../str/code-points.ts";
import { mergeSort } from "./merge-sort.ts";

interface Keyed<Key> {
  readonly key: Key;
  readonly item: Value;
}

/** Numbers in a total order. Equal ones cannot be told apart, so any sorting method will do. */
function areOrderedNumbers(keys: readonly Value[]): keys is number[] {
  return keys.every((key) => typeof key === "number" && key === key);
}

/** Strings for which the order of UTF-16 units is that of code points. */
function areSimpleStrings(keys: readonly Value[]): keys is string[] {
  return keys.every((key) => typeof key === "string" && !hasSurrogates(key));
}

function sortByKeys<Key>(items: Value[], keys: readonly Key[], less: (a: Keyed<Key>, b: Keyed<Key>) => boolean): void {
  const pairs = keys.map((key, index) => ({ key, item: items[index] }));
  try {
    mergeSort(pairs, less);
  } finally {
    for (let index = 0; index < pairs.length; index++) items[index] = pairs[index].item;
  }
}

function sortNumbers(items: number[]): void {
  if (items.length < 64) return mergeSort(items, (a, b) => a < b);
  const sorted = (items.every((item) => (item | 0) === item) ? new Int32Array(items) : new Float64Array(items)).sort();
  for (let index = 0; index < items.length; index++) items[index] = sorted[index];
}

/** Merging finds the runs of a list that is nearly sorted, which a typed array's sort does not. */
function isNearlySorted(items: readonly number[]): boolean {
  let descents = 0;
  for (let index = 1; index < items.length; index++) if (items[index] < items[index - 1]) descents++;
  return Math.min(descents, items.length - descents) * 32 < items.length;
}

function sortItems(items: Value[], keys: Value[]): void {
  if (keys === items && areOrderedNumbers(keys))
    return isNearlySorted(keys) ? mergeSort(keys, (a, b) => a < b) : sortNumbers(keys);
  if (areSimpleStrings(keys))
    return keys === items ? mergeSort(keys, (a, b) => a < b) : sortByKeys(items, keys, (a, b) => a.key < b.key);
  if (keys.every((key) => plainNumber(key) !== undefined))
    return sortByKeys(
      items,
      keys.map((key) => plainNumber(key)!),
      (a, b) => a.key < b.key,
    );
  return keys === items ? mergeSort(items, isLess) : sortByKeys(items, keys, (a, b) => isLess(a.key, b.key));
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
    for (let index = 0; index < items.length; index++) list.push(items[index]);
  }
  if (modified) throw valueError("list modified during sort");
}
