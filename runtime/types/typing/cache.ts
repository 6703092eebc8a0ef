// Subscripting the same object with an equal key gives the same object again.
import { isError, tuple, type Value } from "../../core/index.ts";
import { typeErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../dict/dict.ts";

const CAPACITY = 2048;

let remembered: PyDict | undefined;

export function clearSubscriptCache(): void {
  remembered = undefined;
}

export function cached(key: Value[], make: () => Value): Value {
  const cache = (remembered ??= new PyDict());
  try {
    const known = cache.get(tuple(key));
    if (known !== undefined) return known;
  } catch (error) {
    if (!isError(error, typeErrorType)) throw error;
    return make();
  }
  const made = make();
  if (cache.size < CAPACITY) cache.set(key, made);
  else clearSubscriptCache();
  return made;
}
