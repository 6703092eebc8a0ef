// A dict keeps its entries in one of three ways, and moves on from each when it outgrows it:
//   pairs    a few strings and their values in one array, which is the quickest to make and to copy
//   strings  a Map, for more strings: V8 caches their hashes
//   table    a HashTable, for any keys
import { builtinType, equals, type PyType, StrBox, strValue, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { hashLow, hashWords, HIGH, keyLow, stringHigh } from "../hash.ts";
import { HashTable } from "./hash-table.ts";
import { dictColumn, KEYS } from "./iterators.ts";
import { describeDict } from "./type.ts";

export { updateDict } from "./update.ts";

const MOST_PAIRS = 8;
/** Beyond this size a Map misses the processor's cache more often than a HashTable. */
const LARGE = 1 << 15;
/** Beyond this size it matters that a Map finds its first and last entries by walking. */
const WALKABLE = 32;

/** Keys and values in turn. A deleted key leaves `undefined`, so that iterators keep their place. */
export type Pairs = (Value | undefined)[];

const NO_PAIRS: Pairs = [];

function findPair(pairs: Pairs, key: string): number {
  for (let at = 0; at < pairs.length; at += 2) {
    const stored = pairs[at];
    if (typeof stored === "string" && stored === key) return at;
  }
  return -1;
}

/** The key of a dict without a table that equals `key`, which is not an exact string and has this hash. */
function equalKey(dict: PyDict, key: Value, low: number, high: number): Value | undefined {
  if (!isView(dict) && (high !== stringHigh(low) || typeof key !== "object")) return undefined;
  const own = key instanceof StrBox && hashLow(key.value) === low ? key.value : undefined;
  for (const stored of own === undefined ? dict.keys() : dict.has(own) ? [own] : [])
    if (hashLow(stored) === low && hashWords[HIGH] === high && equals(stored, key)) return stored;
  return undefined;
}

function storedKey(dict: PyDict, key: Value): Value | undefined {
  return typeof key === "string" ? key : equalKey(dict, key, keyLow(key, "dict key"), hashWords[HIGH]);
}

export class PyDict extends PyObject {
  declare pairs: Pairs | undefined;
  /** How many of `pairs` are alive. */
  declare count: number;
  declare strings: Map<Value, Value> | undefined;
  declare table: HashTable | undefined;

  /** @param map With strings for keys. The dict takes it over, unless it is a view: see `isView`. */
  constructor(map?: Map<Value, Value>) {
    super();
    this.pairs = map === undefined ? NO_PAIRS : undefined;
    this.count = 0;
    this.strings = map;
    this.table = undefined;
  }

  get cls(): PyType {
    return dictType;
  }

  get size(): number {
    return this.pairs !== undefined ? this.count : this.table !== undefined ? this.table.size : this.strings!.size;
  }

  /** The entries as they are now, to be read at once. */
  get map(): ReadonlyMap<Value, Value> {
    return this.table ?? this.strings ?? pairsToMap(this.pairs!);
  }

  get(key: Value): Value | undefined {
    const { pairs, table } = this;
    if (table !== undefined) return table.get(key);
    if (typeof key !== "string") return getByEqualKey(this, key);
    if (pairs === undefined) return this.strings!.get(key);
    const at = findPair(pairs, key);
    return at < 0 ? undefined : pairs[at + 1];
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Value, value: Value): void {
    const { pairs, strings, table } = this;
    if (table !== undefined) table.set(key, value);
    else if (typeof key !== "string") storeHashed(this, key, value, keyLow(key, "dict key"), hashWords[HIGH]);
    else if (pairs !== undefined) {
      const at = findPair(pairs, key);
      if (at >= 0) pairs[at + 1] = value;
      else addPair(this, pairs, key, value);
    } else {
      strings!.set(key, value);
      if (strings!.constructor === Map && strings!.size === LARGE && key.length < 32) tableOf(this);
    }
  }

  delete(key: Value): boolean {
    if (this.table !== undefined) return this.table.delete(key);
    const stored = storedKey(this, key);
    const { pairs, strings } = this;
    if (stored === undefined) return false;
    if (pairs === undefined) {
      if (strings === undefined) return this.delete(stored);
      if (!strings.delete(stored)) return false;
      prepareForRemovals(this);
      return true;
    }
    const at = findPair(pairs, stored as string);
    if (at < 0) return false;
    pairs[at] = pairs[at + 1] = undefined;
    this.count--;
    return true;
  }

  /** The shortcut for `in`, on the builtin subclasses. */
  holds(key: Value): boolean {
    return this.has(key);
  }

  quickLength(): number {
    return this.size;
  }

  listed(): Value[] {
    return dictColumn(this, KEYS);
  }

  keys(): MapIterator<Value> {
    return this.map.keys();
  }

  values(): MapIterator<Value> {
    return this.map.values();
  }

  entries(): MapIterator<[Value, Value]> {
    return this.pairs === undefined ? this.map.entries() : entriesOfPairs(this.pairs).values();
  }
}

export const dictType: PyType = builtinType("dict", describeDict, PyDict);

/** A subclass of Map is a live view of something else, so it can never be replaced. It may hold any key. */
export function isView({ strings }: PyDict): boolean {
  return strings !== undefined && strings.constructor !== Map;
}

function getByEqualKey(dict: PyDict, key: Value): Value | undefined {
  const stored = storedKey(dict, key);
  return stored === undefined ? undefined : dict.map.get(stored);
}

function entriesOfPairs(pairs: Pairs): [Value, Value][] {
  const entries: [Value, Value][] = [];
  for (let at = 0; at < pairs.length; at += 2)
    if (pairs[at] !== undefined) entries.push([pairs[at] as Value, pairs[at + 1] as Value]);
  return entries;
}

function pairsToMap(pairs: Pairs): Map<Value, Value> {
  const map = new Map<Value, Value>();
  for (let at = 0; at < pairs.length; at += 2)
    if (pairs[at] !== undefined) map.set(pairs[at] as Value, pairs[at + 1] as Value);
  return map;
}

function addPair(dict: PyDict, pairs: Pairs, key: string, value: Value): void {
  if (dict.count++ === 0) dict.pairs = [key, value];
  else if (pairs.length < MOST_PAIRS * 2) pairs.push(key, value);
  else {
    dict.strings = pairsToMap(pairs).set(key, value);
    dict.pairs = undefined;
  }
}

export function adoptTable(dict: PyDict, table: HashTable): HashTable {
  dict.pairs = dict.strings = undefined;
  return (dict.table = table);
}

/** Moves the entries to a HashTable, if they are not in one. The dict must not be a view. */
export function tableOf(dict: PyDict): HashTable {
  if (dict.table !== undefined) return dict.table;
  const table = new HashTable();
  if (dict.size > 0) {
    table.rebuild(0, dict.size);
    for (const [key, value] of dict.map) table.append(key, value, hashLow(key), hashWords[HIGH]);
  }
  return adoptTable(dict, table);
}

export function prepareForRemovals(dict: PyDict): void {
  if (!isView(dict) && dict.size > WALKABLE) tableOf(dict);
}

export function clearDict(dict: PyDict): void {
  if (dict.pairs === undefined) return (dict.table ?? dict.strings!).clear();
  dict.pairs = NO_PAIRS;
  dict.count = 0;
}

/** `dict.set`, for a key whose hash is known. */
export function storeHashed(dict: PyDict, key: Value, value: Value, low: number, high: number): void {
  if (dict.table !== undefined) return dict.table.store(key, value, low, high);
  const stored = typeof key === "string" ? key : equalKey(dict, key, low, high);
  if (isView(dict)) dict.strings!.set(stored ?? strValue(key) ?? key, value);
  else if (stored !== undefined) dict.set(stored, value);
  else tableOf(dict).store(key, value, low, high);
}

/** Takes over an array of at most eight different strings, each followed by its value. */
export function dictOfPairs(pairs: Value[]): PyDict {
  const dict = new PyDict();
  dict.pairs = pairs;
  dict.count = pairs.length >> 1;
  return dict;
}

export function dictOf(...keysAndValues: Value[]): PyDict {
  const { length } = keysAndValues;
  let at = length > MOST_PAIRS * 2 ? -1 : 0;
  while (at >= 0 && at < length) {
    const key = keysAndValues[at];
    at = typeof key === "string" && findPair(keysAndValues, key) === at ? at + 2 : -1;
  }
  if (at === length) return dictOfPairs(keysAndValues);
  const dict = new PyDict();
  for (at = 0; at < length; at += 2) dict.set(keysAndValues[at], keysAndValues[at + 1]);
  return dict;
}

export function dictFromRecord(record: Record<string, Value>): PyDict {
  return new PyDict(new Map(Object.entries(record)));
}
