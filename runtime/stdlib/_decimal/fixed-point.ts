// Exponentials and logarithms in binary fixed point. A result with `bits` after the point is off by two units at most.
import { bitLength } from "../../types/int/bits.ts";
import type { Decimal } from "./decimal.ts";
import { appendZeros, powerOfTen } from "./digits.ts";

/** Absorbs the rounding errors of a series. */
const GUARD = 32;

/** For an argument no larger than 3. It is halved until the series is short, and the sum is squared as often. */
function smallExp(x: bigint, bits: number): bigint {
  const halvings = Math.ceil(Math.sqrt(bits));
  const width = BigInt(bits + halvings + GUARD);
  const reduced = x << BigInt(GUARD);
  let sum = 1n << width;
  for (let count = 2n, term = reduced; term !== 0n; count++) {
    sum += term;
    term = ((term * reduced) >> width) / count;
  }
  for (let step = 0; step < halvings; step++) sum = (sum * sum) >> width;
  return sum >> BigInt(halvings + GUARD);
}

/** For an argument from 1 to 10: a double's guess, and a short series for what it misses by. */
function smallLog(x: bigint, bits: number): bigint {
  const width = BigInt(bits + GUARD);
  const scaled = x << BigInt(GUARD);
  const guess = BigInt(Math.round(Math.log(Number(scaled >> (width - 50n)) / 2 ** 50) * 2 ** 50)) << (width - 50n);
  const near = smallExp(guess, bits + GUARD);
  const ratio = ((scaled - near) << width) / (scaled + near);
  const square = (ratio * ratio) >> width;
  let sum = 0n;
  for (let odd = 1n, power = ratio; power / odd !== 0n; odd += 2n, power = (power * square) >> width)
    sum += power / odd;
  return (guess + 2n * sum) >> BigInt(GUARD);
}

let knownBits = 0;
let knownLogOfTen = 0n;

export function logOfTen(bits: number): bigint {
  if (bits > knownBits) [knownLogOfTen, knownBits] = [smallLog(10n << BigInt(bits + 200), bits + 200), bits + 200];
  return knownLogOfTen >> BigInt(knownBits - bits);
}

/** `value * 10 ** exponent`, truncated. */
export function timesPowerOfTen(value: bigint, exponent: number): bigint {
  return exponent < 0 ? value / powerOfTen(-exponent) : appendZeros(value, exponent);
}

/** The natural logarithm of a positive number. */
export function fixedLog(x: Decimal, bits: number): bigint {
  const leading = timesPowerOfTen(x.coefficient << BigInt(bits + 64), 1 - x.digits);
  return (smallLog(leading, bits + 64) + BigInt(x.adjusted) * logOfTen(bits + 64)) >> 64n;
}

/** `exp(x)` as a coefficient of about `digits` digits, and an exponent. */
export function fixedExp(x: bigint, bits: number, digits: number): [bigint, number] {
  const extra = Math.max(0, bitLength(x) - bits) + 4;
  const scaled = x << BigInt(extra);
  const unit = logOfTen(bits + extra);
  const tens = scaled / unit;
  const leading = smallExp(scaled - tens * unit, bits + extra);
  return [appendZeros(leading, digits) >> BigInt(bits + extra), Number(tens) - digits];
}
