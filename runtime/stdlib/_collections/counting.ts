// The parts of Counter that must be fast, or must not import `collections.abc`.
import {
  add,
  callMethod,
  getattr,
  infoOf,
  isPlainArray,
  isSmallInt,
  iterate,
  lookupInMro,
  setitem,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { sysModules } from "../../modules/registry.ts";
import { PyDict } from "../../types/dict/dict.ts";
import type { HashTable } from "../../types/dict/hash-table.ts";
import { hashWords, HIGH, keyLow } from "../../types/hash.ts";
import { dictType } from "../../types/dict/type.ts";
import { isinstance } from "../../types/instance-check.ts";

function inherits(value: PyDict, name: string): boolean {
  return lookupInMro(value.cls, name) === lookupInMro(dictType, name);
}

function oneMore(count: Value | undefined): Value {
  return count === undefined
    ? 1
    : isSmallInt(count) && (count as number) < 2 ** 52
      ? (count as number) + 1
      : add(count, 1);
}

/** Hashes the item once, as CPython does. */
function countIn(table: HashTable, item: Value): void {
  const low = keyLow(item, "dict key");
  const high = hashWords[HIGH];
  const position = table.find(item, low, high);
  if (position < 0) return table.append(item, 1, low, high);
  const count = table.cells[position + 1];
  // Adding to anything but an int can run code that changes the table.
  if (typeof count === "number") table.cells[position + 1] = oneMore(count);
  else table.store(item, oneMore(count), low, high);
}

export function countElements(mapping: Value, iterable: Value): void {
  const items = iterate(iterable);
  const direct = mapping instanceof PyDict && inherits(mapping, "get") && inherits(mapping, "__setitem__");
  for (let item; (item = items.next()) !== undefined;) {
    if (!direct) setitem(mapping, item, add(callMethod(mapping, "get", item, 0), 1));
    else if (mapping.table === undefined) mapping.set(item, oneMore(mapping.get(item)));
    else countIn(mapping.table, item);
  }
}

/** `isinstance(value, Mapping)`. Until that class exists, only builtin types can be mappings. */
export function isMapping(value: Value): boolean {
  if (value instanceof PyDict) return true;
  if (typeof value === "string" || isPlainArray(value)) return false;
  const abstractClasses = sysModules().get("_collections_abc");
  if (abstractClasses === undefined) return infoOf(typeOf(value)).collection === "mapping";
  return isinstance(value, getattr(abstractClasses, "Mapping"));
}
