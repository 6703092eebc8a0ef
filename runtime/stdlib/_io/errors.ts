// The errors and argument conversions that all kinds of file share.
import {
  builtinType,
  findIndex,
  index,
  newError,
  overflowError,
  type PyException,
  type PyType,
  strValue,
  toSize,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { osErrorType, valueErrorType } from "../../exceptions/types.ts";

export const unsupportedOperationType: PyType = builtinType("io.UnsupportedOperation", () => ({
  bases: [osErrorType, valueErrorType],
}));

export function unsupported(message: string): PyException {
  return newError(unsupportedOperationType, message);
}

export function ioError(message: string): PyException {
  return newError(osErrorType, message);
}

export function closedError(): PyException {
  return valueError("I/O operation on closed file.");
}

export function refusePickling(self: Value): never {
  throw typeError(`cannot pickle '${typeName(self).replace("_io.", "")}' instances`);
}

/** A size for which `None` means no limit, given as -1. */
export function optionalSize(size: Value | undefined): number {
  if (size === undefined || size === null) return -1;
  if (Number.isSafeInteger(size)) return size as number;
  if (findIndex(size) === undefined) throw typeError(`argument should be integer or None, not '${typeName(size)}'`);
  return toSize(size);
}

export function cInt(value: Value): number {
  const number = index(value);
  if (number > 0x7fffffff || number < -0x80000000) throw overflowError("Python int too large to convert to C int");
  return number as number;
}

/** @param argument Such as `open() argument 'mode'`. */
export function textArgument(argument: string, value: Value, expected = "str"): string {
  const text = strValue(value);
  if (text === undefined)
    throw typeError(`${argument} must be ${expected}, not ${value === null ? "None" : typeName(value)}`);
  return text;
}

/** The name of an encoding or a mode, or `None`. */
export function optionalName(argument: string, value: Value | undefined): string | null {
  if (value === undefined || value === null) return null;
  const text = textArgument(argument, value, "str or None");
  if (text.includes("\0")) throw valueError("embedded null character");
  return text;
}
