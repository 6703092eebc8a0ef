// The operations of dict that take more than a line.
import { call, forEach, keyError, repr, setitem, special, tuple, type Value } from "../../core/index.ts";
import { hashWords, HIGH, keyLow } from "../hash.ts";
import { sameItem } from "../sequence/comparison.ts";
import { forEachHashed } from "../set/algebra.ts";
import { prepareForRemovals, PyDict, storeHashed } from "./dict.ts";
import { ENTRY } from "./hash-table.ts";
import { dictColumn, KEYS, VALUES } from "./iterators.ts";

export function dictItem(dict: PyDict, key: Value): Value {
  const value = dict.get(key);
  if (value !== undefined) return value;
  const missing = dict.constructor === PyDict ? undefined : special(dict, "__missing__");
  if (missing === undefined) throw keyError(key);
  return missing(dict, key);
}

export function setDefault(dict: PyDict, key: Value, fallback: Value = null): Value {
  const { table } = dict;
  if (table === undefined && (typeof key === "string" || dict.size > 0)) {
    const value = dict.get(key);
    if (value !== undefined) return value;
    dict.set(key, fallback);
    return fallback;
  }
  const low = keyLow(key, "dict key");
  const high = hashWords[HIGH];
  if (table === undefined) storeHashed(dict, key, fallback, low, high);
  else {
    const position = table.find(key, low, high);
    if (position >= 0) return table.cells[position + 1] as Value;
    table.append(key, fallback, low, high);
  }
  return fallback;
}

export function popKey(dict: PyDict, key: Value, fallback?: Value): Value {
  const { table } = dict;
  if (table === undefined) {
    const value = dict.size === 0 ? undefined : dict.get(key);
    if (value !== undefined) return (dict.delete(key), value);
  } else if (table.size > 0) {
    const position = table.locate(key);
    if (position >= 0) return table.removeAt(position);
  }
  if (fallback === undefined) throw keyError(key);
  return fallback;
}

export function popLastItem(dict: PyDict): Value {
  if (dict.size === 0) throw keyError("popitem(): dictionary is empty");
  if (dict.table === undefined) prepareForRemovals(dict);
  const { table } = dict;
  if (table !== undefined) return tuple([table.cells[table.end - ENTRY] as Value, table.removeAt(table.end - ENTRY)]);
  const key = dictColumn(dict, KEYS).pop() as Value;
  return tuple([key, popKey(dict, key)]);
}

export function fromKeys(cls: Value, keys: Value, value: Value = null): Value {
  const result = call(cls);
  if (result?.constructor !== PyDict) forEach(keys, (key) => setitem(result, key, value));
  else {
    const dict = result as PyDict;
    if (!forEachHashed(keys, (key, low, high) => storeHashed(dict, key, value, low, high)))
      forEach(keys, (key) => dict.set(key, value));
  }
  return result;
}

export function dictsEqual(a: PyDict, b: PyDict): boolean {
  if (a.size !== b.size) return false;
  const values = dictColumn(a, VALUES);
  return dictColumn(a, KEYS).every((key, position) => {
    const other = b.get(key);
    return other !== undefined && sameItem(values[position], other);
  });
}

export function describeEntries(dict: PyDict): string {
  let text = "";
  for (const [key, value] of dict.entries()) text += `${text === "" ? "" : ", "}${repr(key)}: ${repr(value)}`;
  return `{${text}}`;
}
