import { listType } from "../types/list/type.ts";
import { tupleType } from "../types/tuple/type.ts";
import { isSubtype } from "./type.ts";
import type { PyArray, Value } from "./values.ts";

/** The brand exists only in types. It keeps a failed test from ruling out every other kind of array. */
type Narrowed<Brand extends string> = PyArray & Record<Brand, true>;

/**
 * Turns a fresh array into a tuple, in place. A mark is four times as fast to make as an instance of a subclass of
 * Array, and keeps V8's fast paths for `slice` and spreading. Copies made by those are lists again.
 */
export function tuple(items: Value[]): PyArray {
  (items as PyArray).cls = tupleType;
  return items;
}

/** Unlike an array literal, a rest parameter has one shape whatever it holds, so code that reads tuples stays simple. */
export function tupleOf(...items: Value[]): PyArray {
  (items as PyArray).cls = tupleType;
  return items;
}

let empty: PyArray | undefined;

/** The one `()`. */
export function emptyTuple(): PyArray {
  return (empty ??= tuple([]));
}

/** An exact list or tuple, so that no method is overridden. */
export function isPlainArray(value: Value): value is Narrowed<"plain"> {
  return value?.constructor === Array;
}

/** A list or an instance of a subclass. */
export function isList(value: Value): value is Narrowed<"list"> {
  return (
    Array.isArray(value) && (value.cls === undefined || (value.cls !== tupleType && isSubtype(value.cls, listType)))
  );
}

/** A tuple or an instance of a subclass. */
export function isTuple(value: Value): value is Narrowed<"tuple"> {
  return Array.isArray(value) && value.cls !== undefined && isSubtype(value.cls, tupleType);
}
