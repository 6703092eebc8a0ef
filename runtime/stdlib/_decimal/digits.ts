// Coefficients: bigints that are never negative, seen as decimal digits.
import { bitLength } from "../../types/int/bits.ts";

const smallPowers = Array.from({ length: 65 }, (_, exponent) => 10n ** BigInt(exponent));
const largePowers = new Map<number, bigint>();

export function powerOfTen(exponent: number): bigint {
  if (exponent < smallPowers.length) return smallPowers[exponent];
  if (exponent <= 400) {
    while (smallPowers.length <= exponent) smallPowers.push(smallPowers.at(-1)! * 10n);
    return smallPowers[exponent];
  }
  let power = largePowers.get(exponent);
  if (power === undefined) {
    if (largePowers.size >= 16) largePowers.clear();
    largePowers.set(exponent, (power = (5n ** BigInt(exponent)) << BigInt(exponent)));
  }
  return power;
}

/** The common logarithm, to about the precision of a double. */
export function roughLog10(value: bigint): number {
  const near = Number(value);
  if (near < Infinity) return Math.log10(near);
  const dropped = bitLength(value) - 64;
  return Math.log10(Number(value >> BigInt(dropped))) + dropped * Math.log10(2);
}

/** Zero has one digit. */
export function digitCount(value: bigint): number {
  if (value < smallPowers[64]) {
    let below = 0;
    for (let step = 32; step > 0; step >>= 1) if (value >= smallPowers[below + step]) below += step;
    return below + 1;
  }
  const log = roughLog10(value);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > 1e-6) return Math.floor(log) + 1;
  return value < powerOfTen(nearest) ? nearest : nearest + 1;
}

export function appendZeros(value: bigint, count: number): bigint {
  return count === 0 || value === 0n ? value : value * powerOfTen(count);
}

/** Drops up to `most` zeros from the end of a value other than zero. Gives what is left, and how many went. */
export function stripZeros(value: bigint, most: number): [bigint, number] {
  let rest = value;
  let dropped = 0;
  for (let step = 1; step >= 1;) {
    if (dropped + step <= most && rest % powerOfTen(step) === 0n) {
      rest /= powerOfTen(step);
      dropped += step;
      step *= 2;
    } else step = Math.floor(step / 2);
  }
  return [rest, dropped];
}

/** The last `count` digits. */
export function lastDigits(value: bigint, count: number): bigint {
  return digitCount(value) > count ? value % powerOfTen(count) : value;
}
