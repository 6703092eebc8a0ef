// Truth, length and conversion to an index.
import { deprecationWarningType } from "../exceptions/types.ts";
import { warn } from "../exceptions/warn.ts";
import { codePointLength } from "../types/str/code-points.ts";
import { special, specialOf } from "./calls.ts";
import { newError, overflowError, typeError, valueError } from "./errors.ts";
import { intValue } from "./numbers.ts";
import { learn, type Quick, type Shortcuts } from "./shortcuts.ts";
import { lookupInMro, type PyType, typeName } from "./type.ts";
import type { Int, Value } from "./values.ts";

/** The length of an exact builtin container whose layout offers it. */
function quickLength(sample: Value): ((value: Value) => number) | undefined {
  const measure = sample?.constructor && (sample as { quickLength?: (this: Value) => number }).quickLength;
  return measure && ((value) => measure.call(value));
}

const alwaysTrue = (): boolean => true;

function makeTruth(type: PyType, sample: Value): Shortcuts["_$truth"] {
  const toBool = specialOf(type, "__bool__");
  if (toBool === undefined && specialOf(type, "__len__") === undefined) return alwaysTrue;
  const measure = quickLength(sample) ?? (toBool ? undefined : makeLength(type, sample));
  if (measure !== undefined) return (value) => measure(value) > 0;
  const refuses = lookupInMro(type, "__bool__") === null;
  return (value) => {
    if (refuses) throw typeError(`'${typeName(value)}' cannot be interpreted as a boolean`);
    const result = toBool!(value);
    if (typeof result !== "boolean") throw typeError(`__bool__ should return bool, returned ${typeName(result)}`);
    return result;
  };
}

function objectTruth(value: Value): boolean {
  if (Array.isArray(value) && value.constructor === Array) return value.length > 0;
  return ((value as Quick)!._$truth ?? learn(value, "_$truth", makeTruth))(value);
}

export function truth(value: Value): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return value !== 0;
  if (typeof value === "string") return value !== "";
  return value !== null && objectTruth(value);
}

/** `len(value)`, exactly: a range can be longer than a safe integer. */
export function exactLength(value: Value): Int {
  if (typeof value === "string") return codePointLength(value);
  if (Array.isArray(value) && value.constructor === Array) return value.length;
  return ((value as Quick)?._$exactLength ?? learn(value, "_$exactLength", makeLength))(value);
}

function checkedLength(result: Value): Int {
  const size = index(result);
  if (size < 0) throw valueError("__len__() should return >= 0");
  if (typeof size === "bigint") toSize(size);
  return size;
}

function makeLength(type: PyType, sample: Value): Shortcuts["_$exactLength"] {
  const measure = specialOf(type, "__len__");
  if (measure === undefined) throw typeError(`object of type '${typeName(sample)}' has no len()`);
  return quickLength(sample) ?? ((value) => checkedLength(measure(value)));
}

export function length(value: Value): number {
  return Number(exactLength(value));
}

/** `operator.index`, or `undefined` when the class has no `__index__`. */
export function findIndex(value: Value): Int | undefined {
  const direct = intValue(value);
  if (direct !== undefined) return direct;
  const result = special(value, "__index__")?.(value);
  if (result === undefined) return undefined;
  const converted = intValue(result);
  if (converted === undefined) throw typeError(`__index__ returned non-int (type ${typeName(result)})`);
  if (typeof result === "boolean" || typeof result === "object") {
    const why =
      "The ability to return an instance of a strict subclass of int is deprecated, and may be removed in a future version of Python.";
    warn(deprecationWarningType, `__index__ returned non-int (type ${typeName(result)}).  ${why}`);
  }
  return converted;
}

export function index(value: Value): Int {
  const result = findIndex(value);
  if (result === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  return result;
}

/** An index that must fit 64 bits, as a number. Beyond 2**53 it is rounded, which no real size can notice. */
export function toSize(value: Value, errorType?: PyType): number {
  const result = index(value);
  if (typeof result === "number" || BigInt.asIntN(64, result) === result) return Number(result);
  const message = `cannot fit '${typeName(value)}' into an index-sized integer`;
  throw errorType ? newError(errorType, message) : overflowError(message);
}
