// A dict is a Map while its keys are strings, whose hashes V8 caches, and a HashTable from then on.
import { builtinType, equals, type PyType, StrBox, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { hashLow, hashWords, HIGH, keyLow, stringHigh } from "../hash.ts";
import { HashTable } from "./hash-table.ts";
import { describeDict } from "./type.ts";

export { updateDict } from "./update.ts";

/** Beyond this size a Map misses the processor's cache more often than a HashTable. */
const LARGE = 1 << 15;
/** Beyond this size it matters that a Map finds its first and last entries by walking. */
const WALKABLE = 32;

/** A subclass of Map is a view of something else, so it can never be replaced. It may hold any key. */
export function isView(map: Map<Value, Value>): boolean {
  return map.constructor !== Map;
}

/** The key of a Map that equals `key`, which is not an exact string and has this hash. */
function equalKey(map: Map<Value, Value>, key: Value, low: number, high: number): Value | undefined {
  const matches = (stored: Value): boolean =>
    hashLow(stored) === low && hashWords[HIGH] === high && equals(stored, key);
  if (!isView(map)) {
    if (high !== stringHigh(low) || typeof key !== "object") return undefined;
    if (key instanceof StrBox && hashLow(key.value) === low)
      return map.has(key.value) && matches(key.value) ? key.value : undefined;
  }
  for (const stored of map.keys()) if (matches(stored)) return stored;
  return undefined;
}

function storedKey(map: Map<Value, Value>, key: Value): Value | undefined {
  return equalKey(map, key, keyLow(key, "dict key"), hashWords[HIGH]);
}

export class PyDict extends PyObject {
  /** It may be replaced by any change to the dict, unless it is a view: read it afresh, and copy with `copyDict`. */
  declare map: Map<Value, Value>;
  /** The same object as `map`, once that is a HashTable. */
  declare table: HashTable | undefined;

  /** @param map Its keys must be strings. */
  constructor(map: Map<Value, Value> = new Map()) {
    super();
    this.map = map;
    this.table = undefined;
  }

  get cls(): PyType {
    return dictType;
  }

  get size(): number {
    return this.table === undefined ? this.map.size : this.table.size;
  }

  get(key: Value): Value | undefined {
    if (this.table !== undefined) return this.table.get(key);
    if (typeof key === "string") return this.map.get(key);
    const stored = storedKey(this.map, key);
    return stored === undefined ? undefined : this.map.get(stored);
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Value, value: Value): void {
    const { map, table } = this;
    if (table !== undefined) table.set(key, value);
    else if (typeof key !== "string") storeHashed(this, key, value, keyLow(key, "dict key"), hashWords[HIGH]);
    else if (map.constructor === Map && map.size === LARGE && key.length < 32 && !map.has(key))
      tableOf(this).set(key, value);
    else map.set(key, value);
  }

  delete(key: Value): boolean {
    if (this.table !== undefined) return this.table.delete(key);
    const stored = typeof key === "string" ? key : storedKey(this.map, key);
    if (stored === undefined || !this.map.delete(stored)) return false;
    prepareForRemovals(this);
    return true;
  }

  keys(): MapIterator<Value> {
    return this.map.keys();
  }

  values(): MapIterator<Value> {
    return this.map.values();
  }

  entries(): MapIterator<[Value, Value]> {
    return this.map.entries();
  }
}

/** Moves the entries to a HashTable, if they are not in one. The dict must not be a view. */
export function tableOf(dict: PyDict): HashTable {
  if (dict.table !== undefined) return dict.table;
  const table = new HashTable();
  if (dict.map.size > 0) for (const [key, value] of dict.map) table.append(key, value, hashLow(key), hashWords[HIGH]);
  return (dict.map = dict.table = table);
}

export function prepareForRemovals(dict: PyDict): void {
  if (!isView(dict.map) && dict.map.size > WALKABLE) tableOf(dict);
}

/** `dict.set`, for a key whose hash is known. */
export function storeHashed(dict: PyDict, key: Value, value: Value, low: number, high: number): void {
  const { map, table } = dict;
  if (table !== undefined) return table.store(key, value, low, high);
  const stored = typeof key === "string" ? key : equalKey(map, key, low, high);
  if (stored !== undefined) dict.map.set(stored, value);
  else if (dict.table === undefined && isView(map)) map.set(key instanceof StrBox ? key.value : key, value);
  else tableOf(dict).store(key, value, low, high);
}

export function dictOf(...keysAndValues: Value[]): PyDict {
  const dict = new PyDict();
  for (let at = 0; at < keysAndValues.length; at += 2) dict.set(keysAndValues[at], keysAndValues[at + 1]);
  return dict;
}

export function dictFromRecord(record: Record<string, Value>): PyDict {
  return new PyDict(new Map(Object.entries(record)));
}

export const dictType: PyType = builtinType("dict", describeDict, PyDict);
