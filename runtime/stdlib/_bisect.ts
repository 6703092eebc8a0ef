import {
  call,
  callMethod,
  exactLength,
  findIndex,
  func,
  getitem,
  index,
  type Int,
  int,
  isPlainArray,
  nativeModule,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../core/index.ts";
import { insertAt } from "../types/list/mutation.ts";
import { isLess } from "../types/sequence/comparison.ts";
import { sizeArgument } from "../types/sequence/items.ts";

type Search = (sequence: Value, item: Value, lo?: Value, hi?: Value, key?: Value) => Value | void;

function itemAt(sequence: Value, position: number): Value {
  return isPlainArray(sequence) && position < sequence.length ? sequence[position] : getitem(sequence, position);
}

/** For sequences longer than a safe integer, such as a vast range. */
function searchWide(sequence: Value, low: bigint, high: bigint, isBefore: (other: Value) => boolean): Int {
  if (low >= high) return int(low);
  const middle = (low + high) / 2n;
  return isBefore(getitem(sequence, int(middle)))
    ? searchWide(sequence, middle + 1n, high, isBefore)
    : searchWide(sequence, low, middle, isBefore);
}

function goesBefore(other: Value, item: Value, key: Value, right: boolean): boolean {
  const compared = key === null ? other : call(key, other);
  return right ? !isLess(item, compared) : isLess(compared, item);
}

function bisect(right: boolean, sequence: Value, item: Value, lo: Value = 0, hi: Value = null, key: Value = null): Int {
  let low = index(lo);
  let high = hi === null ? -1 : findIndex(hi);
  if (high === undefined) throw typeError(`argument should be integer or None, not '${typeName(hi)}'`);
  if (low < 0) throw valueError("lo must be non-negative");
  if (high === -1) high = exactLength(sequence);
  if (typeof low !== "number" || typeof high !== "number") {
    for (const bound of [low, high]) sizeArgument(bound);
    return searchWide(sequence, BigInt(low), BigInt(high), (other) => goesBefore(other, item, key, right));
  }
  while (low < high) {
    const middle: number = low + (high <= 0x7fffffff ? (high - low) >>> 1 : Math.floor((high - low) / 2));
    if (goesBefore(itemAt(sequence, middle), item, key, right)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function finder(right: boolean): Search {
  return (sequence, item, lo, hi, key) => bisect(right, sequence, item, lo, hi, key);
}

function inserter(right: boolean): Search {
  return (sequence, item, lo, hi, key = null) => {
    const position = bisect(right, sequence, key === null ? item : call(key, item), lo, hi, key);
    if (Array.isArray(sequence) && sequence.cls === undefined) insertAt(sequence, Number(position), item);
    else callMethod(sequence, "insert", position, item);
  };
}

const SIGNATURE = "a, x, lo?, hi?, *, key?";

export default nativeModule("_bisect", () => ({
  bisect_left: func(SIGNATURE, finder(false)),
  bisect_right: func(SIGNATURE, finder(true)),
  insort_left: func(SIGNATURE, inserter(false)),
  insort_right: func(SIGNATURE, inserter(true)),
}));
