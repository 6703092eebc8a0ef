// Between Python values and the bare doubles of compiled arithmetic.
import { float, FloatBox, isSmallInt, type Value } from "../core/index.ts";

/** An exact float as a double, and anything else as NaN: a subclass may have operators of its own. */
export function asFloat(value: Value): number {
  return typeof value === "number" ? (isSmallInt(value) ? NaN : value) : unbox(value);
}

function unbox(value: Value): number {
  return value?.constructor === FloatBox ? (value as FloatBox).value : NaN;
}

/** The value of an unboxed variable, from its two halves. */
export function rebox(double: number, other: Value | undefined): Value | undefined {
  return double === double ? float(double) : other;
}
