// Between Python values and the bare doubles of compiled arithmetic. Each is small enough for V8 to inline anywhere.
import { float, FloatBox, isSmallInt, type Value } from "../core/index.ts";

/** A subclass of float may have operators of its own. */
function unbox(value: Value): number {
  return value?.constructor === FloatBox ? (value as FloatBox).value : NaN;
}

/** An exact float or a small int as a double, and anything else as NaN. */
export function asNumber(value: Value): number {
  return typeof value === "number" ? value : unbox(value);
}

/** The same, but an int is NaN too. */
export function asFloat(value: Value): number {
  return isSmallInt(value) ? NaN : asNumber(value);
}

/** The value of an unboxed variable, from its two halves. */
export function rebox(double: number, other: Value | undefined): Value | undefined {
  return double === double ? float(double) : other;
}
