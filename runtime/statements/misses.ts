// Lookups inside a `try` that expects them to miss. They hand the exception over instead of throwing it, since V8
// takes a microsecond over a `throw`.
import {
  getitem,
  indexError,
  isPlainArray,
  isSmallInt,
  typeName,
  keyError,
  missingAttribute,
  type PyException,
  readAttribute,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";

let missed: PyException | undefined;

function miss(error: PyException): undefined {
  missed = error;
}

/** The exception of the lookup that just gave `undefined`. */
export function takeMiss(): PyException {
  const error = missed!;
  missed = undefined;
  return error;
}

export function itemOrMiss(container: Value, key: Value): Value | undefined {
  if (
    isPlainArray(container) &&
    isSmallInt(key) &&
    ((key as number) >= container.length || (key as number) < -container.length)
  )
    return miss(indexError(`${typeName(container)} index out of range`));
  if (container?.constructor !== PyDict) return getitem(container, key);
  const value = (container as PyDict).get(key);
  return value === undefined ? miss(keyError(key)) : value;
}

export function attributeOrMiss(self: Value, name: string): Value | undefined {
  const value = readAttribute(self, name);
  return value === undefined ? miss(missingAttribute(self, name)) : value;
}
