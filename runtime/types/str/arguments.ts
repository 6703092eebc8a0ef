// Conversions of the arguments that the methods of str and bytes have in common.
import { findIndex, index, isError, overflowError, strValue, toSize, typeError, typeName } from "../../core/index.ts";
import type { PyException, Value } from "../../core/index.ts";
import { typeErrorType } from "../../exceptions/types.ts";

/** @param what The argument as the message names it: `replace() argument 1`. */
export function badArgument(what: string, expected: string, value: Value): PyException {
  return typeError(`${what} must be ${expected}, not ${value === null ? "None" : typeName(value)}`);
}

export function stringArgument(value: Value, what: string): string {
  const text = strValue(value);
  if (text === undefined) throw badArgument(what, "str", value);
  return text;
}

/** An argument that CPython takes as a `Py_ssize_t`. */
export function sizeArgument(value: Value): number {
  const size = index(value);
  if (typeof size === "number") return size;
  if (BigInt.asIntN(64, size) !== size) throw overflowError("Python int too large to convert to C ssize_t");
  return Number(size);
}

/** An argument that CPython takes as an `int`. */
export function intArgument(value: Value): number {
  const number = Number(index(value));
  if ((number | 0) !== number) throw overflowError("Python int too large to convert to C int");
  return number;
}

/** A `count` or `maxsplit`, where a negative one means no limit. */
export function limitArgument(value: Value | undefined): number {
  const limit = value === undefined ? -1 : sizeArgument(value);
  return limit < 0 ? Infinity : limit;
}

/** The `start` or `end` of a search, counted from the front. It may lie beyond `length`. */
export function boundArgument(value: Value | undefined, length: number, absent: number): number {
  if (value === undefined || value === null) return absent;
  const bound = findIndex(value);
  if (bound === undefined) throw typeError("slice indices must be integers or None or have an __index__ method");
  return bound < 0 ? Math.max(0, Number(bound) + length) : Number(bound);
}

/** The right operand of `sequence * count`. */
export function repeatArgument(value: Value): number {
  const count = findIndex(value);
  if (count === undefined) throw typeError(`can't multiply sequence by non-int of type '${typeName(value)}'`);
  return Math.max(0, toSize(count));
}

/** `convert()`, where a TypeError counts as having no result. */
export function unlessTypeError<Result>(convert: () => Result): Result | undefined {
  try {
    return convert();
  } catch (error) {
    if (isError(error, typeErrorType)) return undefined;
    throw error;
  }
}
