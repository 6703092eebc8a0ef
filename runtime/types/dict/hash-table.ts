// An insertion-ordered table with Python's hashing and equality, behind the interface of a Map.
import { identical, type Value } from "../../core/index.ts";
import { hashWords, HIGH, keyLow } from "../hash.ts";
import { sameKey } from "../sequence/comparison.ts";
import { blankList } from "../sequence/items.ts";

/** An entry is four cells: its key (undefined once deleted), its value, and the two words of its hash. */
export const ENTRY = 4;
/** Up to this many cells a search just reads them all. */
const SMALL = 8 * ENTRY;

function spread(low: number, high: number): number {
  return (low + Math.imul(high, 0x9e3779b1)) | 0;
}

/** A few neighbours, which share a cache line, then a jump that all of the hash decides. Jumps are odd, so they reach every slot. */
function nextSlot(slot: number, mixed: number, probes: number): number {
  return (probes & 7) !== 0 ? slot + 1 : slot - 7 + ((Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 5) | 1);
}

/** Every table's array has this one shape, whatever it will hold, so that the code that stores to it stays simple. */
export function blankCells(count: number): (Value | undefined)[] {
  const cells = new Array<Value | undefined>(count);
  cells[0] = undefined;
  return cells;
}

/** Says whether it used up a slot. A key that is added and removed in turn, as in backtracking, finds its old one. */
function link(index: Int32Array, position: number, mixed: number): boolean {
  const mask = index.length - 1;
  const content = (mixed & ~mask) | ((position >> 2) + 1);
  let slot = mixed & mask;
  for (let probes = 0; index[slot] !== 0; slot = nextSlot(slot, mixed, ++probes) & mask)
    if (index[slot] === content) return false;
  index[slot] = content;
  return true;
}

function isOwnHash(key: Value): key is number {
  return typeof key === "number" && key === (key & 0x3fffffff);
}

export class HashTable implements Map<Value, Value> {
  declare cells: (Value | undefined)[];
  /**
   * Open addressing over the entries. A free slot is 0. Any other has an entry's number, from 1, in the bits that
   * address slots, and the rest of its hash above them, so that a mismatch reads no entry. A slot may outlive its entry.
   */
  declare index: Int32Array | undefined;
  /** How many more entries can come before a rebuild. */
  declare room: number;
  /** The positions of the first entry, and after the last. Both entries are alive. */
  declare start: number;
  declare end: number;
  declare size: number;
  declare readonly [Symbol.toStringTag]: string;

  constructor() {
    this.cells = blankCells(SMALL / 2);
    this.index = undefined;
    this.room = SMALL / 2 / ENTRY;
    this.start = this.end = this.size = 0;
  }

  /** The position of a key with this hash, or -1. It starts again if an `__eq__` changes the table. */
  find(key: Value, low: number, high: number): number {
    const { cells, index } = this;
    const mask = index === undefined ? 0 : index.length - 1;
    const mixed = spread(low, high);
    for (let probes = 0, slot = mixed & mask; ; slot = nextSlot(slot, mixed, ++probes) & mask) {
      let position = this.start + probes * ENTRY;
      if (index === undefined) {
        if (position >= this.end) return -1;
      } else {
        const found = index[slot];
        if (found === 0) return -1;
        if (((found ^ mixed) & ~mask) !== 0) continue;
        position = ((found & mask) - 1) * ENTRY;
      }
      if (cells[position + 2] !== low || cells[position + 3] !== high) continue;
      const stored = cells[position];
      // With each type named, V8 compares in line.
      if (typeof key === "number" && typeof stored === "number" && stored === key) return position;
      if (typeof key === "string" && typeof stored === "string" && stored === key) return position;
      if (stored === undefined) continue;
      const same = sameKey(stored, key);
      if (cells !== this.cells || !identical(cells[position] as Value, stored)) return this.find(key, low, high);
      if (same) return position;
    }
  }

  locate(key: Value): number {
    if (isOwnHash(key)) return this.find(key, key | 0, 0);
    return this.find(key, keyLow(key, "dict key"), hashWords[HIGH]);
  }

  /** Adds a key that is known to be absent. */
  append(key: Value, value: Value, low: number, high: number): void {
    if (this.room === 0) this.rebuild(0);
    this.write(this.end, key, value, low, high);
    this.end += ENTRY;
  }

  write(position: number, key: Value, value: Value, low: number, high: number): void {
    const { cells, index } = this;
    cells[position] = key;
    cells[position + 1] = value;
    cells[position + 2] = low;
    cells[position + 3] = high;
    this.size++;
    if (index === undefined || link(index, position, spread(low, high))) this.room--;
  }

  /** Drops deleted entries and makes room for as many again. `gap` cells stay free before the first. */
  rebuild(gap: number, size = this.size): void {
    const { cells, start, end } = this;
    // Middle sizes grow in longer steps, since making a typed array costs as much as filling a small one.
    const slots = 1 << (32 - Math.clz32(size * (size >= 20 && size < 1000 ? 6 : 3)));
    const small = size * ENTRY * 2 <= SMALL;
    const index = (this.index = small ? undefined : new Int32Array(slots));
    const capacity = small ? SMALL / ENTRY : (slots * 5) >>> 3;
    // V8 makes a slow array when asked for a longer one than this, but lets a fast one grow.
    const moved = (this.cells = blankCells(Math.min(gap + capacity * ENTRY, 1 << 25)));
    let position = gap;
    for (let at = start; at < end; at += ENTRY) {
      const key = cells[at];
      if (key === undefined) continue;
      moved[position] = key;
      moved[position + 1] = cells[at + 1];
      const low = (moved[position + 2] = cells[at + 2] as number);
      const high = (moved[position + 3] = cells[at + 3] as number);
      if (index !== undefined) link(index, position, spread(low, high));
      position += ENTRY;
    }
    this.start = gap;
    this.end = position;
    this.room = capacity - this.size;
  }

  store(key: Value, value: Value, low: number, high: number): void {
    const position = this.find(key, low, high);
    if (position < 0) this.append(key, value, low, high);
    else this.cells[position + 1] = value;
  }

  /** Gives the value that was there. */
  removeAt(position: number): Value {
    const { cells } = this;
    const value = cells[position + 1] as Value;
    cells[position] = cells[position + 1] = undefined;
    this.size--;
    while (this.start < this.end && cells[this.start] === undefined) this.start += ENTRY;
    for (; this.start < this.end && cells[this.end - ENTRY] === undefined; this.end -= ENTRY)
      if (this.index === undefined) this.room++;
    return value;
  }

  get(key: Value): Value | undefined {
    const position = this.locate(key);
    return position < 0 ? undefined : this.cells[position + 1];
  }

  has(key: Value): boolean {
    return this.locate(key) >= 0;
  }

  set(key: Value, value: Value): this {
    if (isOwnHash(key)) this.store(key, value, key | 0, 0);
    else this.store(key, value, keyLow(key, "dict key"), hashWords[HIGH]);
    return this;
  }

  delete(key: Value): boolean {
    const position = this.locate(key);
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  clear(): void {
    this.start = this.end = this.size = 0;
    this.rebuild(0);
  }

  /** A snapshot of the keys (0) or the values (1). */
  column(offset: 0 | 1): Value[] {
    const { cells, end } = this;
    const items = blankList(this.size);
    for (let at = this.start, count = 0; at < end; at += ENTRY)
      if (cells[at] !== undefined) items[count++] = cells[at + offset] as Value;
    return items;
  }

  keys(): MapIterator<Value> {
    return this.column(0).values();
  }

  values(): MapIterator<Value> {
    return this.column(1).values();
  }

  entries(): MapIterator<[Value, Value]> {
    const values = this.column(1);
    return this.column(0)
      .map((key, at): [Value, Value] => [key, values[at]])
      .values();
  }

  forEach(visit: (value: Value, key: Value, map: this) => void): void {
    for (let at = this.start; at < this.end; at += ENTRY) {
      const key = this.cells[at];
      if (key !== undefined) visit(this.cells[at + 1] as Value, key, this);
    }
  }

  [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries();
  }
}
