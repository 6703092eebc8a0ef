// Conversions between doubles and other numbers.
import {
  findIndex,
  FloatBox,
  floatValue,
  intValue,
  type Int,
  isSmallInt,
  overflowError,
  special,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { floatType } from "./type.ts";

export function intToDouble(value: Int): number {
  if (typeof value === "number") return value;
  const result = Number(value);
  if (!Number.isFinite(result)) throw overflowError("int too large to convert to float");
  return result;
}

/** The int that equals `whole`, a double with no fraction. */
export function doubleToInt(whole: number): Int {
  if (isSmallInt(whole)) return whole + 0;
  if (Number.isFinite(whole)) return BigInt(whole);
  if (Number.isNaN(whole)) throw valueError("cannot convert float NaN to integer");
  throw overflowError("cannot convert float infinity to integer");
}

export function equalsExactly(x: number, y: Int): boolean {
  return typeof y === "number" ? x === y : Number.isInteger(x) && BigInt(x) === y;
}

/** The value of an int or a float as the operand of a float's operator. */
export function realOperand(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (value instanceof FloatBox) return value.value;
  const integer = intValue(value);
  return integer === undefined ? undefined : intToDouble(integer);
}

/** For a conversion method that returned an instance of a subclass of the type that was asked for. */
export function warnOfSubclass(problem: string, type: string): void {
  warn(
    deprecationWarningType,
    `${problem}.  The ability to return an instance of a strict subclass of ${type} is deprecated, ` +
      "and may be removed in a future version of Python.",
  );
}

/** Converts through `__float__` or `__index__`, or gives `undefined` when the class has neither. */
export function findDouble(value: Value): number | undefined {
  const convert = special(value, "__float__");
  if (convert === undefined) {
    const integer = findIndex(value);
    return integer === undefined ? undefined : intToDouble(integer);
  }
  const result = convert(value);
  const double = floatValue(result);
  if (typeOf(result) === floatType) return double;
  const problem = `${typeName(value)}.__float__ returned non-float (type ${typeName(result)})`;
  if (double === undefined) throw typeError(problem);
  warnOfSubclass(problem, "float");
  return double;
}

function objectToDouble(value: Value): number {
  const double = findDouble(value);
  if (double === undefined) throw typeError(`must be real number, not ${typeName(value)}`);
  return double;
}

/** An argument that must be a real number. */
export function toDouble(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof FloatBox ? value.value : objectToDouble(value);
}
