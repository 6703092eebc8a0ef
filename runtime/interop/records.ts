// Plain JavaScript objects, on which `__proto__` and `constructor` are keys like any other.

export type JsRecord = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is JsRecord {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Such as "Map". Unlike `instanceof`, it also knows the objects of another frame or `vm` context. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An object literal, parsed JSON, or an object with no prototype. The brand keeps a failed test from narrowing. */
export function isRecord(value: unknown): value is JsRecord & { readonly plain: true } {
  if (!isObject(value) || tagOf(value) !== "Object") return false;
  if (Symbol.iterator in value || Symbol.asyncIterator in value || typeof value.then === "function") return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || (Object.getPrototypeOf(prototype) === null && "isPrototypeOf" in prototype);
}

/** `holder[key] = value`, which never changes a prototype. */
export function store(holder: JsRecord, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__") holder[key] = value;
  else Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}
