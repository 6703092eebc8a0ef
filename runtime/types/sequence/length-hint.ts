import {
  exactLength,
  type Int,
  intValue,
  isError,
  NotImplemented,
  special,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { typeErrorType } from "../../exceptions/types.ts";
import { sizeArgument } from "./items.ts";

function unlessTypeError(compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (isError(error, typeErrorType)) return NotImplemented;
    throw error;
  }
}

/** `operator.length_hint`, or `undefined` when the value gives none. */
export function lengthHint(value: Value): Int | undefined {
  let hint = special(value, "__len__") ? unlessTypeError(() => exactLength(value)) : NotImplemented;
  const estimate = special(value, "__length_hint__");
  if (hint === NotImplemented && estimate) hint = unlessTypeError(() => estimate(value));
  if (hint === NotImplemented) return undefined;
  const size = intValue(hint);
  if (size === undefined) throw typeError(`__length_hint__ must be an integer, not ${typeName(hint)}`);
  if (sizeArgument(size) < 0) throw valueError("__length_hint__() should return >= 0");
  return size;
}
