// `exp`, `ln` and `log10`, correctly rounded.
import type { Context } from "./context.ts";
import { Decimal, FINITE, fromInteger, INFINITE, infinity } from "./decimal.ts";
import { appendZeros, digitCount, powerOfTen, roughLog10 } from "./digits.ts";
import { fixedExp, fixedLog, logOfTen, timesPowerOfTen } from "./fixed-point.ts";
import { finishHalfEven, propagateNaN } from "./rounding.ts";

/** A coefficient that is off by less than four, and an exponent. */
type Estimate = [coefficient: bigint, exponent: number];

function bitsFor(digits: number): number {
  return Math.ceil(digits * Math.log2(10)) + 16;
}

/**
 * Estimates with ever more digits, until the value is clear of every point where its rounding could change. If it is
 * not by `patience` extra digits, it is taken to be on one.
 */
function converge(prec: number, estimate: (digits: number) => Estimate, patience = Infinity): Estimate {
  for (let extra = 8; ; extra *= 2) {
    const [coefficient, exponent] = estimate(prec + extra);
    const spare = digitCount(coefficient) - prec;
    if (spare < 3) continue;
    const half = 5n * powerOfTen(spare - 1);
    const past = (coefficient + 4n) % half;
    if (past > 8n) return [coefficient, exponent];
    if (extra > patience) return [coefficient + 4n - past, exponent];
  }
}

/**
 * The exponential of a number whose sign is given, whose size is about `10 ** scale`, and which `argument` computes in
 * fixed point. At the extremes, any value that rounds the same way stands in for it.
 */
export function exponential(
  context: Context,
  negative: boolean,
  scale: number,
  argument: (bits: number) => bigint,
  patience?: number,
): Estimate {
  const { prec } = context;
  if (scale > 22) return [1n, negative ? -1e20 : 1e20];
  if (scale < -prec - 5) return [powerOfTen(prec + 2) + (negative ? -1n : 1n), -prec - 2];
  return converge(prec, (digits) => fixedExp(argument(bitsFor(digits)), bitsFor(digits), digits), patience);
}

export function exp(context: Context, x: Decimal): Decimal {
  if (x.kind !== FINITE) return propagateNaN(context, x) ?? (x.negative ? fromInteger(0) : infinity(false));
  if (x.isZero) return fromInteger(1);
  const argument = (bits: number): bigint => timesPowerOfTen(x.signedCoefficient << BigInt(bits), x.exponent);
  return finishHalfEven(context, false, ...exponential(context, x.negative, x.adjusted, argument));
}

/** The common logarithm of the size of `ln(x)`, to within one, for a positive `x` other than 1. */
export function scaleOfLog(x: Decimal): number {
  const { adjusted, coefficient, exponent } = x;
  if (adjusted !== 0 && adjusted !== -1) return Math.log10(Math.abs(adjusted) * Math.LN10);
  const gap = coefficient - powerOfTen(-exponent);
  return roughLog10(gap < 0n ? -gap : gap) + exponent;
}

function isPowerOfTen(x: Decimal): boolean {
  return x.coefficient === powerOfTen(x.digits - 1);
}

function logarithm(context: Context, x: Decimal, common: boolean): Decimal {
  if (x.isNaN) return propagateNaN(context, x)!;
  if (x.isZero) return infinity(true);
  if (x.negative) return context.invalid();
  if (x.kind === INFINITE) return infinity(false);
  const { adjusted } = x;
  if (isPowerOfTen(x) && (common || adjusted === 0)) {
    return finishHalfEven(context, adjusted < 0, BigInt(Math.abs(adjusted)), 0);
  }
  const estimate = (digits: number): Estimate => {
    const places = Math.max(0, digits - Math.floor(scaleOfLog(x)));
    const bits = bitsFor(places) + 64;
    const natural = fixedLog(x, bits);
    const size = appendZeros(natural < 0n ? -natural : natural, places);
    return [common ? size / logOfTen(bits) : size >> BigInt(bits), -places];
  };
  return finishHalfEven(context, adjusted < 0, ...converge(context.prec, estimate));
}

export function ln(context: Context, x: Decimal): Decimal {
  return logarithm(context, x, false);
}

export function log10(context: Context, x: Decimal): Decimal {
  return logarithm(context, x, true);
}
