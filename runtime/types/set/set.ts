// The table of a set. Programs print sets, so it probes and grows as CPython's does, which fixes the order of items.
import { builtinType, identical, type PyType, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { blankCells } from "../dict/hash-table.ts";
import { hashWords, HIGH, keyLow } from "../hash.ts";
import { sameKey } from "../sequence/comparison.ts";
import { describeFrozenset, describeMutableSet } from "./type.ts";

/** How many neighbours are tried before a jump. */
const NEIGHBOURS = 9;
const LEAST_SLOTS = 8;

/** Typed arrays are compact, but slow to make. */
type Words = number[] | Int32Array;

function blankWords(slots: number): Words {
  return slots > 256 ? new Int32Array(slots * 2) : new Array<number>(slots * 2);
}

function isInt32(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key;
}

function lowOfInt(key: number): number {
  return key === -1 ? -2 : key | 0;
}

function wordsOfInts(slots: readonly (Value | undefined)[]): Words {
  const words = blankWords(slots.length);
  for (let slot = 0; slot < slots.length; slot++) {
    const key = slots[slot] as number | undefined;
    if (key === undefined) continue;
    words[slot * 2] = lowOfInt(key);
    words[slot * 2 + 1] = key >> 31;
  }
  return words;
}

/** `probe`, in a table without words. */
function probeInts(slots: readonly (Value | undefined)[], key: number): number {
  const mask = slots.length - 1;
  let perturbLow = lowOfInt(key);
  for (let start = perturbLow & mask, perturbHigh = key >> 31; ;) {
    const last = start + NEIGHBOURS <= mask ? start + NEIGHBOURS : start;
    for (let slot = start; slot <= last; slot++) {
      const stored = slots[slot];
      if (stored === undefined) return ~slot;
      if (stored === key) return slot;
    }
    perturbLow = (perturbLow >>> 5) | (perturbHigh << 27);
    perturbHigh >>>= 5;
    start = (start * 5 + 1 + perturbLow) & mask;
  }
}

/** Gives how many there were. */
function placeInts(target: (Value | undefined)[], source: readonly (Value | undefined)[]): number {
  let count = 0;
  for (let slot = 0; slot < source.length; slot++) {
    const key = source[slot];
    if (key === undefined) continue;
    target[~probeInts(target, key as number)] = key;
    count++;
  }
  return count;
}

export abstract class PySetBase extends PyObject {
  /** `undefined` in a slot that is free or vacated. */
  declare slots: (Value | undefined)[];
  /** Absent while it has only ever had small ints added, whose hashes follow from them. */
  declare storedWords: Words | undefined;
  declare size: number;
  /** Slots that are not free. */
  declare filled: number;
  /** Where `pop` goes on searching. */
  declare finger: number;

  constructor() {
    super();
    this.slots = blankCells(LEAST_SLOTS);
    this.storedWords = undefined;
    this.size = this.filled = this.finger = 0;
  }

  /** The low and high word of each slot's hash. A vacated slot has -1 and a free one anything else. */
  get words(): Words {
    return this.storedWords ?? (this.storedWords = wordsOfInts(this.slots));
  }

  lowAt(slot: number): number {
    return this.storedWords === undefined ? lowOfInt(this.slots[slot] as number) : this.storedWords[slot * 2];
  }

  highAt(slot: number): number {
    return this.storedWords === undefined ? (this.slots[slot] as number) >> 31 : this.storedWords[slot * 2 + 1];
  }

  /** The key's slot, or else the complement of the slot for it. A `fresh` key is known to be absent. */
  probe(key: Value, low: number, high: number, fresh: boolean): number {
    const { slots, words } = this;
    const mask = slots.length - 1;
    let vacated = -1;
    let start = low & mask;
    for (let perturbLow = low, perturbHigh = high; ;) {
      const last = start + NEIGHBOURS <= mask ? start + NEIGHBOURS : start;
      for (let slot = start; slot <= last; slot++) {
        const stored = slots[slot];
        if (stored === undefined) {
          if (this.filled === this.size || words[slot * 2] !== -1) return ~(vacated < 0 ? slot : vacated);
          vacated = slot;
        } else if (fresh) continue;
        else if (typeof key === "number" && typeof stored === "number") {
          if (stored === key || (stored !== stored && key !== key)) return slot;
        } else if (words[slot * 2] === low && words[slot * 2 + 1] === high) {
          if (typeof key === "string" && typeof stored === "string" && stored === key) return slot;
          const same = sameKey(stored, key);
          if (slots !== this.slots || !identical(slots[slot] as Value, stored))
            return this.probe(key, low, high, false);
          if (same) return slot;
          if (vacated >= 0 && slots[vacated] !== undefined) vacated = -1;
        }
      }
      perturbLow = (perturbLow >>> 5) | (perturbHigh << 27);
      perturbHigh >>>= 5;
      start = (start * 5 + 1 + perturbLow) & mask;
    }
  }

  /** Puts a key in a slot that has none, and says whether the slot was free. */
  occupy(slot: number, key: Value, low: number, high: number): boolean {
    const { words } = this;
    const free = this.filled === this.size || words[slot * 2] !== -1;
    this.slots[slot] = key;
    words[slot * 2] = low;
    words[slot * 2 + 1] = high;
    this.size++;
    if (free) this.filled++;
    return free;
  }

  vacate(slot: number): void {
    this.words[slot * 2] = -1;
    this.slots[slot] = undefined;
    this.size--;
  }

  insert(key: Value, low: number, high: number): void {
    const slot = this.probe(key, low, high, false);
    if (slot < 0 && this.occupy(~slot, key, low, high)) this.growIfFull();
  }

  growIfFull(): void {
    if (this.filled * 5 >= (this.slots.length - 1) * 3) this.resize(this.size * (this.size > 50000 ? 2 : 4));
  }

  /** Moves to the smallest table with more than `least` slots. */
  resize(least: number): void {
    const { slots, storedWords } = this;
    this.slots = blankCells(Math.max(LEAST_SLOTS, 1 << (32 - Math.clz32(least))));
    this.size = this.filled = 0;
    this.refill(slots, storedWords);
  }

  /** Takes in the items of another table, while all of this one's slots are free. */
  refill(slots: readonly (Value | undefined)[], words: Words | undefined): void {
    this.storedWords = words && blankWords(this.slots.length);
    if (words === undefined) {
      this.size = this.filled = placeInts(this.slots, slots);
      return;
    }
    for (let slot = 0; slot < slots.length; slot++) {
      const key = slots[slot];
      if (key === undefined) continue;
      const low = words[slot * 2];
      const high = words[slot * 2 + 1];
      this.occupy(~this.probe(key, low, high, true), key, low, high);
    }
  }

  add(key: Value): void {
    if (!isInt32(key)) return this.insert(key, keyLow(key, "set element"), hashWords[HIGH]);
    if (this.storedWords !== undefined) return this.insert(key, lowOfInt(key), key >> 31);
    const slot = probeInts(this.slots, key);
    if (slot >= 0) return;
    this.slots[~slot] = key;
    this.filled = ++this.size;
    this.growIfFull();
  }

  /** The key's slot, or a negative number. */
  locate(key: Value): number {
    if (!isInt32(key)) return this.probe(key, keyLow(key, "set element"), hashWords[HIGH], false);
    return this.storedWords === undefined
      ? probeInts(this.slots, key)
      : this.probe(key, lowOfInt(key), key >> 31, false);
  }

  has(key: Value): boolean {
    return this.locate(key) >= 0;
  }

  /** The shortcut for `in`. A set is looked for as a frozenset, which `__contains__` sees to. */
  holds(key: Value): boolean | undefined {
    return typeof key === "object" && key instanceof PySet ? undefined : this.has(key);
  }

  quickLength(): number {
    return this.size;
  }

  delete(key: Value): boolean {
    const slot = this.locate(key);
    if (slot >= 0) this.vacate(slot);
    return slot >= 0;
  }

  /** A fresh list of the items. */
  listed(): Value[] {
    const { slots } = this;
    const items: Value[] = [];
    for (let slot = 0; slot < slots.length; slot++) if (slots[slot] !== undefined) items.push(slots[slot] as Value);
    return items;
  }

  [Symbol.iterator](): ArrayIterator<Value> {
    return this.listed().values();
  }
}

export class PySet extends PySetBase {
  get cls(): PyType {
    return setType;
  }
}

export class PyFrozenSet extends PySetBase {
  /** Known once it has been asked for. */
  declare hash: number | bigint | undefined;

  constructor() {
    super();
    this.hash = undefined;
  }

  get cls(): PyType {
    return frozensetType;
  }
}

function withItems<Set extends PySetBase>(set: Set, items: readonly Value[]): Set {
  for (let index = 0; index < items.length; index++) set.add(items[index]);
  return set;
}

export function setOf(items: readonly Value[]): PySet {
  return withItems(new PySet(), items);
}

export function frozensetOf(items: readonly Value[]): PyFrozenSet {
  return withItems(new PyFrozenSet(), items);
}

export const frozensetType: PyType = builtinType("frozenset", describeFrozenset, PyFrozenSet);

export const setType: PyType = builtinType("set", describeMutableSet, PySet);
