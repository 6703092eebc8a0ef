// The error function and its complement, in wide arithmetic.
import { productError, sumError, tail, wide, wideExp } from "../../types/float/exp-log.ts";
import { wideQuotient } from "../../types/float/trigonometry.ts";

/** 2 / sqrt(pi). */
const SCALE = 1.1283791670955126;
const SCALE_TAIL = 1.533545961316588e-17;

/** Below this the series is used, and above it the continued fraction. */
const CROSSOVER = 2;

function wideProduct(a: number, aLow: number, b: number, bLow: number): number {
  const product = a * b;
  return wide(product, productError(a, b, product) + a * bLow + aLow * b);
}

function wideSum(a: number, b: number, bLow: number): number {
  const sum = a + b;
  return wide(sum, sumError(a, b, sum) + bLow);
}

/** The wide `factor * erf'(x)`. */
function timesSlope(factor: number, factorLow: number, x: number): number {
  const scaled = wideProduct(factor, factorLow, SCALE, SCALE_TAIL);
  const scaledLow = tail[0];
  return wideProduct(scaled, scaledLow, wideExp(-x * x, -productError(x, x, x * x), 0), tail[0]);
}

/** erf(x) = erf'(x) x (1 + 2x²/3 (1 + 2x²/5 (1 + ...))). Only the outer terms need to be wide. */
function seriesErf(x: number): number {
  const double = 2 * x * x;
  const doubleLow = 2 * productError(x, x, x * x);
  let sum = 1;
  let odd = 2 * Math.ceil(10 + 13 * x) + 1;
  for (; odd > 5 + 12 * x; odd -= 2) sum = 1 + (sum * double) / odd;
  for (tail[0] = 0; odd > 1; odd -= 2) {
    sum = wideSum(1, wideQuotient(wideProduct(sum, tail[0], double, doubleLow), tail[0], odd, 0), tail[0]);
  }
  return timesSlope(wideProduct(sum, tail[0], x, 0), tail[0], x);
}

/** erfc(x) = erf'(x) / 2 / (x + (1/2) / (x + (2/2) / (x + ...))). */
function fractionErfc(x: number): number {
  if (x > 28) return wide(0, 0);
  let divisor = x;
  let depth = Math.ceil(12 + 260 / (x * x));
  for (; depth > 3; depth--) divisor = x + depth / 2 / divisor;
  for (tail[0] = 0; depth > 0; depth--) divisor = wideSum(x, wideQuotient(depth / 2, 0, divisor, tail[0]), tail[0]);
  return timesSlope(wideQuotient(0.5, 0, divisor, tail[0]), tail[0], x);
}

export function erf(x: number): number {
  const size = Math.abs(x);
  if (!(size > 1e-290)) return x * SCALE;
  return Math.sign(x) * (size < CROSSOVER ? seriesErf(size) : wideSum(1, -fractionErfc(size), -tail[0]));
}

export function erfc(x: number): number {
  const size = Math.abs(x);
  if (!(size > 1e-20)) return 1 - x;
  if (size < CROSSOVER) return wideSum(1, -Math.sign(x) * seriesErf(size), -Math.sign(x) * tail[0]);
  return x > 0 ? fractionErfc(x) : wideSum(2, -fractionErfc(size), -tail[0]);
}
