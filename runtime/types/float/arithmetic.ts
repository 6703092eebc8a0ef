// The operators of float that are not JavaScript's own.
import { float, newError, overflowError, type Value, zeroDivisionError } from "../../core/index.ts";
import { overflowErrorType } from "../../exceptions/types.ts";
import { complex } from "../complex/complex.ts";
import { doublePow } from "./exp-log.ts";
import { cos, sin } from "./trigonometry.ts";

export function checkDivisor(divisor: number | bigint): void {
  if (divisor === 0) throw zeroDivisionError("division by zero");
}

export function floatDivide(x: number, y: number): number {
  checkDivisor(y);
  return x / y;
}

/** The remainder takes the sign of the divisor, also when it is zero. */
export function floatMod(x: number, y: number): number {
  checkDivisor(y);
  const remainder = x % y;
  if (remainder === 0) return y < 0 ? -0 : 0;
  return remainder < 0 === y < 0 ? remainder : remainder + y;
}

export function floatFloordiv(x: number, y: number): number {
  checkDivisor(y);
  const remainder = x % y;
  const below = remainder !== 0 && remainder < 0 !== y < 0;
  const quotient = (x - remainder) / y - (below ? 1 : 0);
  if (quotient === 0) return x / y < 0 || Object.is(x / y, -0) ? -0 : 0;
  // The division above can miss the integer that it should give, by a rounding error.
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

function powerOfNegative(x: number, y: number): Value {
  const length = doublePow(-x, y);
  if (length === Infinity) throw overflowError("complex exponentiation");
  return complex(length * cos(Math.PI * y), length * sin(Math.PI * y));
}

export function floatPower(x: number, y: number): Value {
  const result = doublePow(x, y);
  if (Number.isFinite(result) || !Number.isFinite(x) || !Number.isFinite(y)) return float(result);
  if (x === 0) throw zeroDivisionError("zero to a negative power");
  if (Number.isNaN(result)) return powerOfNegative(x, y);
  throw newError(overflowErrorType, 34, "Numerical result out of range");
}
