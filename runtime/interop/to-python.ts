// JavaScript values as Python sees them: plain data is copied, and everything else is a JsProxy.
import { float, int, tuple, type Value } from "../core/index.ts";
import { bytesOf } from "../types/bytes/bytes.ts";
import { PyDict } from "../types/dict/dict.ts";
import { frozensetOf, setOf } from "../types/set/set.ts";
import { datetimeOf } from "./dates.ts";
import { exceptionOf } from "./errors.ts";
import { proxyOf } from "./js-proxy.ts";
import { isObject, isRecord, type JsRecord, tagOf } from "./records.ts";
import { originals } from "./wrappers.ts";

/** The value itself, never a copy. A function is given the `holder` that it was read from as its `this`. */
export function referTo(value: unknown, holder?: unknown): Value {
  if (typeof value === "number") return Object.is(value, -0) ? float(value) : value;
  if (typeof value === "bigint") return int(value);
  if (typeof value === "symbol") return proxyOf(value);
  if (!isObject(value)) return (value ?? null) as Value;
  return originals.get(value) ?? (tagOf(value) === "Error" ? exceptionOf(value) : proxyOf(value, holder));
}

/** A key of a Map, or an item of a Set, which must be hashable. */
function convertKey(key: unknown): Value {
  if (Array.isArray(key)) return tuple(Array.from(key, convertKey));
  if (isObject(key) && originals.has(key)) return referTo(key);
  const tag = tagOf(key);
  if (tag === "Set") return frozensetOf(Array.from(key as Set<unknown>, convertKey));
  if (tag === "Uint8Array") return bytesOf(new Uint8Array(key as Uint8Array));
  return tag === "Date" ? datetimeOf(key as Date) : referTo(key);
}

function hasBehaviour(record: JsRecord): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(record)).some(
    (property) => !("value" in property) || (typeof property.value === "function" && !originals.has(property.value)),
  );
}

/** Each container is made empty and filled later, so that cycles survive and no depth overflows the stack. */
function copyDeeply(root: unknown, isData: (value: JsRecord) => boolean): Value {
  const copies = new Map<unknown, Value>();
  const unfilled: (() => void)[] = [];

  const copy = (value: JsRecord): Value => {
    if (Array.isArray(value)) {
      const list: Value[] = [];
      unfilled.push(() => {
        for (const item of value) list.push(convert(item));
      });
      return list;
    }
    const tag = tagOf(value);
    if (tag === "Set") return setOf(Array.from(value as unknown as Set<unknown>, convertKey));
    if (tag !== "Map" && !isData(value)) return convertKey(value);
    const dict = new PyDict();
    unfilled.push(() => {
      const entries = tag === "Map" ? (value as unknown as Map<unknown, unknown>) : Object.entries(value);
      for (const [key, item] of entries) dict.set(typeof key === "string" ? key : convertKey(key), convert(item));
    });
    return dict;
  };

  const convert = (value: unknown): Value => {
    if (!isObject(value) || originals.has(value)) return referTo(value);
    if (!copies.has(value)) copies.set(value, copy(value));
    return copies.get(value)!;
  };

  const result = convert(root);
  for (let fill = unfilled.pop(); fill; fill = unfilled.pop()) fill();
  return result;
}

/** What JavaScript passes to Python. */
export function toPython(value: unknown): Value {
  return isObject(value) ? copyDeeply(value, isRecord) : referTo(value);
}

/** What a JavaScript function, promise or iterator gives. An object literal with methods is an API, not data. */
export function resultToPython(value: unknown): Value {
  return isObject(value) ? copyDeeply(value, (one) => isRecord(one) && !hasBehaviour(one)) : referTo(value);
}
