// The double nearest to an exact quantity.
import { ldexp } from "../float/bits.ts";
import { bitLength } from "./bits.ts";

/** `value * 2 ** exponent`, rounded once, half to even. Infinite when it is too large. */
export function scaledToDouble(value: bigint, exponent: number): number {
  if (value < 0n) return -scaledToDouble(-value, exponent);
  const length = bitLength(value);
  const excess = Math.max(length - 53, -1074 - exponent);
  if (excess <= 0) return ldexp(Number(value), exponent);
  if (excess > length) return 0;
  const shift = BigInt(excess);
  const rounded = (value + (1n << (shift - 1n)) - 1n + ((value >> shift) & 1n)) >> shift;
  return ldexp(Number(rounded), exponent + excess);
}

/** `numerator / denominator`, rounded once. */
export function ratioToDouble(numerator: bigint, denominator: bigint): number {
  if (denominator < 0n) return -ratioToDouble(numerator, -denominator);
  if (numerator < 0n) return -ratioToDouble(-numerator, denominator);
  const shift = 56 - bitLength(numerator) + bitLength(denominator);
  const dividend = shift > 0 ? numerator << BigInt(shift) : numerator;
  const divisor = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = dividend / divisor;
  // The last bit lies below those that are kept, and records that the quotient is inexact.
  return scaledToDouble(quotient * divisor === dividend ? quotient : quotient | 1n, -shift);
}
