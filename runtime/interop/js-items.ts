// Subscripts on JavaScript objects: the entries of a Map, the elements of what has a length, and otherwise properties.
import { indexError, keyError, linked, type Members, method, typeError, typeName, type Value } from "../core/index.ts";
import { inJavaScript } from "./errors.ts";
import type { JsProxy } from "./js-proxy.ts";
import { isObject, isRecord, type JsRecord, store, tagOf } from "./records.ts";
import { toJavaScript } from "./to-javascript.ts";
import { referTo } from "./to-python.ts";

export function asMap(target: unknown): Map<unknown, unknown> | undefined {
  return /^(Weak)?Map$/.test(tagOf(target)) ? (target as Map<unknown, unknown>) : undefined;
}

export function sizeOf(target: JsRecord): number | undefined {
  const size = inJavaScript(() => (isRecord(target) ? Object.keys(target).length : (target.size ?? target.length)));
  return typeof size === "number" ? size : undefined;
}

/** An index counts from the end if it is negative, as in a list. */
function propertyKey(target: JsRecord, key: Value): PropertyKey {
  const converted = toJavaScript(key);
  if (typeof converted === "string" || typeof converted === "symbol") return converted;
  if (typeof key !== "number" || !Number.isInteger(key)) {
    throw typeError(`a JavaScript object's keys must be strings, integers or symbols, not ${typeName(key)}`);
  }
  const size = isRecord(target) ? undefined : sizeOf(target);
  if (size === undefined) return key;
  if (key < -size || key >= size) throw indexError("JavaScript index out of range");
  return key < 0 ? key + size : key;
}

/** What a plain object inherits, such as `constructor`, is not among its keys. */
function hasProperty(target: JsRecord, key: PropertyKey): boolean {
  return isRecord(target) || key === "__proto__" ? Object.hasOwn(target, key) : isObject(target) && key in target;
}

function existingKey(target: JsRecord, key: Value): PropertyKey {
  const map = asMap(target);
  const found = map ? (toJavaScript(key) as PropertyKey) : propertyKey(target, key);
  if (!inJavaScript(() => (map ? map.has(found) : hasProperty(target, found)))) throw keyError(key);
  return found;
}

function readItem({ target }: JsProxy, key: Value): Value {
  const found = existingKey(target, key);
  const map = asMap(target);
  return inJavaScript(() => (map ? referTo(map.get(found)) : referTo(target[found], target)));
}

function writeItem({ target }: JsProxy, key: Value, value: Value): void {
  const map = asMap(target);
  const [place, item] = [map ? toJavaScript(key) : propertyKey(target, key), toJavaScript(value)];
  inJavaScript(() => (map ? map.set(place, item) : store(target, place as PropertyKey, item)));
}

function deleteItem({ target }: JsProxy, key: Value): void {
  const found = existingKey(target, key);
  inJavaScript(() => {
    if (Array.isArray(target) && typeof found === "number") target.splice(found, 1);
    else if (!asMap(target)?.delete(found)) delete target[found];
  });
}

export const itemMembers = (): Members =>
  linked({
    __getitem__: method("key, /", readItem),
    __setitem__: method("key, value, /", writeItem),
    __delitem__: method("key, /", deleteItem),
  });
