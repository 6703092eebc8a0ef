// Filling a dict from another, from any mapping, or from pairs.
import {
  callMethod,
  findattr,
  getitem,
  isError,
  isIterable,
  isPlainArray,
  iterate,
  type Keywords,
  lookupInMro,
  runtimeError,
  toArray,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { typeErrorType } from "../../exceptions/types.ts";
import { adoptTable, isView, PyDict, storeHashed } from "./dict.ts";
import { ENTRY, HashTable } from "./hash-table.ts";
import { dictType } from "./type.ts";

/** A dict whose entries may be read directly, since its class does not iterate in a way of its own. */
function isPlainDict(value: Value): value is PyDict & { readonly plain: true } {
  if (value?.constructor === PyDict) return true;
  return value instanceof PyDict && lookupInMro(value.cls, "__iter__") === lookupInMro(dictType, "__iter__");
}

/** Copies the entries without hashing their keys again. */
function mergeEntries(dict: PyDict, source: PyDict): void {
  const { pairs, table } = source;
  if (pairs !== undefined) {
    if (dict.pairs !== undefined && dict.count === 0) {
      dict.pairs = pairs.slice();
      dict.count = source.count;
    } else
      for (let at = 0; at < pairs.length; at += 2)
        if (pairs[at] !== undefined) dict.set(pairs[at] as Value, pairs[at + 1] as Value);
    return;
  }
  if (table === undefined) {
    if (dict.pairs !== undefined && dict.count === 0 && source.strings!.size > 8) {
      dict.pairs = undefined;
      dict.strings = new Map();
    }
    for (const [key, value] of source.strings!) dict.set(key, value);
    return;
  }
  const { cells, end } = table;
  if (table.size > 0 && !isView(dict) && dict.size === 0) {
    const copy = adoptTable(dict, new HashTable());
    copy.cells = cells.slice();
    copy.index = table.index?.slice();
    copy.room = table.room;
    copy.start = table.start;
    copy.end = end;
    copy.size = table.size;
    return;
  }
  for (let at = table.start; at < end; at += ENTRY) {
    const key = cells[at];
    if (key === undefined) continue;
    storeHashed(dict, key, cells[at + 1] as Value, cells[at + 2] as number, cells[at + 3] as number);
    if (table.cells !== cells || table.end !== end) throw runtimeError("dict mutated during update");
  }
}

/** `dict(source)`, for a mapping. */
export function copyDict(source: Value): PyDict {
  const dict = new PyDict();
  mergeMapping(dict, source);
  return dict;
}

export function mergeMapping(dict: PyDict, source: Value): void {
  if (isPlainDict(source)) return source === dict ? undefined : mergeEntries(dict, source);
  const keys = callMethod(source, "keys");
  if (!isIterable(keys)) throw typeError(`${typeName(source)}.keys() returned a non-iterable (type ${typeName(keys)})`);
  for (const key of toArray(keys)) dict.set(key, getitem(source, key));
}

function pairAt(item: Value, position: number): Value[] {
  try {
    if (!isIterable(item)) throw typeError("object is not iterable");
    return toArray(item);
  } catch (error) {
    if (isError(error, typeErrorType))
      callMethod(error, "add_note", `Cannot convert dictionary update sequence element #${position} to a sequence`);
    throw error;
  }
}

/** `dict.update(source)`. */
export function updateDict(dict: PyDict, source: Value): void {
  if (source?.constructor === PyDict || (!isPlainArray(source) && findattr(source, "keys") !== undefined))
    return mergeMapping(dict, source);
  const stepper = iterate(source);
  for (let position = 0, item; (item = stepper.next()) !== undefined; position++) {
    const pair = isPlainArray(item) ? item : pairAt(item, position);
    if (pair.length !== 2)
      throw valueError(`dictionary update sequence element #${position} has length ${pair.length}; 2 is required`);
    dict.set(pair[0], pair[1]);
  }
}

export function updateWithKeywords(dict: PyDict, source: Value | undefined, keywords: Keywords): void {
  if (source !== undefined) updateDict(dict, source);
  if (keywords.size > 0) for (const [name, value] of keywords) dict.set(name, value);
}
