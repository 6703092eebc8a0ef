// Unions, intersections and differences. Each visits its operands in CPython's order, which shows in the result's.
import { isPlainArray, iterate, type Value } from "../../core/index.ts";
import { PyDict } from "../dict/dict.ts";
import { ENTRY } from "../dict/hash-table.ts";
import { hashLow, hashWords, HIGH } from "../hash.ts";
import { some } from "../sequence/search.ts";
import { frozensetOf, PyFrozenSet, PySet, PySetBase } from "./set.ts";

type Visitor = (key: Value, low: number, high: number) => unknown;

/** Stops, and gives true, when `test` holds. */
function someEntry(set: PySetBase, test: Visitor): boolean {
  for (let slot = 0; slot < set.slots.length; slot++) {
    const key = set.slots[slot];
    if (key !== undefined && test(key, set.lowAt(slot), set.highAt(slot)) === true) return true;
  }
  return false;
}

function isExactDict(value: Value): value is PyDict & { readonly exact: true } {
  return value?.constructor === PyDict;
}

/** Visits the keys of a set or of a dict's table with their stored hashes. False for anything else. */
export function forEachHashed(source: Value, visit: (key: Value, low: number, high: number) => void): boolean {
  if (source?.constructor === PySet || source?.constructor === PyFrozenSet) return !someEntry(source as PySet, visit);
  const table = isExactDict(source) ? source.table : undefined;
  if (table === undefined) return false;
  for (let at = table.start; at < table.end; at += ENTRY) {
    const { cells } = table;
    if (cells[at] !== undefined) visit(cells[at] as Value, cells[at + 2] as number, cells[at + 3] as number);
  }
  return true;
}

function emptyLike(set: PySetBase): PySetBase {
  return set instanceof PyFrozenSet ? new PyFrozenSet() : new PySet();
}

/** A small int is its own hash, and a set of those is searched without making its words. */
function locate(set: PySetBase, key: Value, low: number, high: number): number {
  return typeof key === "number" && (key | 0) === key ? set.locate(key) : set.probe(key, low, high, false);
}

function holds(set: PySetBase, key: Value, low: number, high: number): boolean {
  return locate(set, key, low, high) >= 0;
}

function discard(set: PySetBase, key: Value, low: number, high: number): boolean {
  const slot = locate(set, key, low, high);
  if (slot >= 0) set.vacate(slot);
  return slot >= 0;
}

function reserve(set: PySetBase, more: number): void {
  if ((set.filled + more) * 5 >= (set.slots.length - 1) * 3) set.resize((set.size + more) * 2);
}

/** Adds those items of `source` that are in `other`, or those that are not. */
function addFiltered(set: PySetBase, source: PySetBase, other: PySetBase | undefined, wanted: boolean): PySetBase {
  for (let slot = 0; slot < source.slots.length; slot++) {
    const key = source.slots[slot];
    if (key === undefined) continue;
    if (source.storedWords === undefined) {
      if (other === undefined || other.has(key) === wanted) set.add(key);
      continue;
    }
    const low = source.words[slot * 2];
    const high = source.words[slot * 2 + 1];
    if (other === undefined || holds(other, key, low, high) === wanted) set.insert(key, low, high);
  }
  return set;
}

export function replaceContents(set: PySetBase, source: PySetBase): void {
  set.slots = source.slots;
  set.storedWords = source.storedWords;
  set.size = source.size;
  set.filled = source.filled;
}

function merge(set: PySetBase, other: PySetBase): void {
  if (other === set || other.size === 0) return;
  reserve(set, other.size);
  if (set.filled > 0) addFiltered(set, other, undefined, true);
  else if (set.slots.length !== other.slots.length || other.filled !== other.size)
    set.refill(other.slots, other.storedWords);
  else {
    set.slots = other.slots.slice();
    set.storedWords = other.storedWords?.slice();
    set.size = set.filled = other.size;
  }
}

export function updateSet(set: PySetBase, other: Value): void {
  if (isPlainArray(other)) {
    for (let index = 0; index < other.length; index++) set.add(other[index]);
    return;
  }
  if (other instanceof PySetBase) return merge(set, other);
  if (isExactDict(other)) {
    reserve(set, other.size);
    if (forEachHashed(other, (key, low, high) => set.insert(key, low, high))) return;
  }
  const stepper = iterate(other);
  for (let item; (item = stepper.next()) !== undefined;) set.add(item);
}

export function setFrom(iterable: Value): PySet {
  const set = new PySet();
  updateSet(set, iterable);
  return set;
}

/** What CPython's compiler makes of a display of constants that is only searched or looped over. */
export function constantFrozenset(items: readonly Value[]): PyFrozenSet {
  return frozensetOf(frozensetOf(items).listed());
}

export function copySet(set: PySetBase): PySetBase {
  const copy = emptyLike(set);
  merge(copy, set);
  return copy;
}

export function intersection(set: PySetBase, other: Value): PySetBase {
  if (other === set) return copySet(set);
  const result = emptyLike(set);
  if (other instanceof PySetBase)
    return other.size > set.size ? addFiltered(result, set, other, true) : addFiltered(result, other, set, true);
  some(other, (key) => {
    const low = hashLow(key);
    const high = hashWords[HIGH];
    if (!holds(set, key, low, high)) return false;
    result.insert(key, low, high);
    return result.size >= set.size;
  });
  return result;
}

export function clearSet(set: PySetBase): void {
  replaceContents(set, new PySet());
}

export function differenceUpdate(set: PySetBase, other: Value): void {
  if (other === set) return clearSet(set);
  if (other instanceof PySetBase) {
    const removed = other.size >> 3 > set.size ? intersection(set, other) : other;
    someEntry(removed, (key, low, high) => void discard(set, key, low, high));
  } else some(other, (key) => (set.delete(key), false));
  if (set.filled - set.size > (set.slots.length - 1) >> 2) set.resize(set.size * (set.size > 50000 ? 2 : 4));
}

export function difference(set: PySetBase, other: Value): PySetBase {
  if (!(other instanceof PySetBase || isExactDict(other)) || set.size >> 2 > other.size) {
    const copy = copySet(set);
    differenceUpdate(copy, other);
    return copy;
  }
  const result = emptyLike(set);
  if (other instanceof PySetBase) return addFiltered(result, set, other, false);
  someEntry(set, (key, low, high) => {
    if (other.table === undefined ? !other.has(key) : other.table.find(key, low, high) < 0)
      result.insert(key, low, high);
  });
  return result;
}

export function symmetricDifferenceUpdate(set: PySetBase, other: Value): void {
  if (other === set) return clearSet(set);
  const toggle = (key: Value, low: number, high: number): void => {
    if (!discard(set, key, low, high)) set.insert(key, low, high);
  };
  if (!isExactDict(other)) someEntry(other instanceof PySetBase ? other : setFrom(other), toggle);
  else if (!forEachHashed(other, toggle)) for (const key of other.keys()) toggle(key, hashLow(key), hashWords[HIGH]);
}

export function symmetricDifference(set: PySetBase, other: Value): PySetBase {
  const result = emptyLike(set);
  updateSet(result, other);
  symmetricDifferenceUpdate(result, set);
  return result;
}

/** Whether some item of `set` is in `other`, or whether some is not. */
function someMembership(set: PySetBase, other: PySetBase, wanted: boolean): boolean {
  for (let slot = 0; slot < set.slots.length; slot++) {
    const key = set.slots[slot];
    if (key === undefined) continue;
    const words = set.storedWords;
    if ((words ? holds(other, key, words[slot * 2], words[slot * 2 + 1]) : other.has(key)) === wanted) return true;
  }
  return false;
}

export function isSubset(set: PySetBase, other: Value): boolean {
  if (!(other instanceof PySetBase)) return intersection(set, other).size === set.size;
  return set.size <= other.size && !someMembership(set, other, false);
}

export function isSuperset(set: PySetBase, other: Value): boolean {
  return other instanceof PySetBase ? isSubset(other, set) : !some(other, (key) => !set.has(key));
}

export function isDisjoint(set: PySetBase, other: Value): boolean {
  if (other === set) return set.size === 0;
  if (other?.constructor !== PySet && other?.constructor !== PyFrozenSet) return !some(other, (key) => set.has(key));
  const larger = (other as PySet).size > set.size ? (other as PySet) : set;
  return !someMembership(larger === set ? (other as PySet) : set, larger, true);
}
