// The numbers that `id` gives. They look like addresses, and are never reused.
import { FloatBox, type Value } from "../core/index.ts";

const IDENTITY = Symbol();
const arrayAndFunctionIds = new WeakMap<object, number>();
const primitiveIds = new Map<unknown, number>();
const floatIds = new Map<unknown, number>();
let lastId = 0x7f0000000000;

function idIn<Key>(ids: { get(key: Key): number | undefined; set(key: Key, id: number): void }, key: Key): number {
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = lastId += 16));
  return id;
}

/** Equal for two values exactly when `is` holds between them. */
export function identityOf(value: Value): number {
  // Odd, unlike every id that is handed out in turn.
  if (typeof value === "number" && (value | 0) === value) return 0x550000000001 + value * 32;
  // A new property would give these another shape, and slow every site that indexes or calls them.
  if (typeof value === "function" || Array.isArray(value)) return idIn<object>(arrayAndFunctionIds, value);
  if (typeof value !== "object" || value === null) return idIn<unknown>(primitiveIds, value);
  if (value.constructor !== FloatBox) return ((value as { [IDENTITY]?: number })[IDENTITY] ??= lastId += 16);
  const number = (value as FloatBox).value;
  return idIn<unknown>(floatIds, Object.is(number, -0) ? "-0" : number);
}
