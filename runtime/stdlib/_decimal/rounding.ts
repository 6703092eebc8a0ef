// Fitting an exact result to a context.
import { strValue, typeError, type Value } from "../../core/index.ts";
import type { Context } from "./context.ts";
import { checkedExponent, Decimal, FINITE, infinity, QUIET_NAN, SIGNALING_NAN } from "./decimal.ts";
import { appendZeros, digitCount, lastDigits, powerOfTen } from "./digits.ts";
import { CLAMPED, INEXACT, INVALID, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW } from "./signals.ts";

export const ROUNDINGS = [
  "ROUND_CEILING",
  "ROUND_FLOOR",
  "ROUND_UP",
  "ROUND_DOWN",
  "ROUND_HALF_UP",
  "ROUND_HALF_DOWN",
  "ROUND_HALF_EVEN",
  "ROUND_05UP",
] as const;

export type Rounding = (typeof ROUNDINGS)[number];

export function roundingArgument(value: Value): Rounding {
  if (value === "ROUND_HALF_EVEN" || value === "ROUND_HALF_UP") return value;
  const name = strValue(value) as Rounding;
  if (ROUNDINGS.includes(name)) return name;
  throw typeError(
    "valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n" +
      "   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]",
  );
}

/** Whether an inexact result moves away from zero. What was dropped is `twice / 2` parts of `unit`. */
function roundsAway(rounding: Rounding, negative: boolean, kept: bigint, twice: bigint, unit: bigint): boolean {
  switch (rounding) {
    case "ROUND_HALF_EVEN":
      return twice > unit || (twice === unit && (kept & 1n) === 1n);
    case "ROUND_HALF_UP":
      return twice >= unit;
    case "ROUND_HALF_DOWN":
      return twice > unit;
    case "ROUND_CEILING":
      return !negative;
    case "ROUND_FLOOR":
      return negative;
    case "ROUND_05UP":
      return kept % 5n === 0n;
    default:
      return rounding === "ROUND_UP";
  }
}

/** Whether the last call of `dropDigits` or `rescale` lost a digit other than zero. */
export const lastRounding = { inexact: false };

function dropDigits(negative: boolean, coefficient: bigint, count: number, rounding: Rounding): bigint {
  const unit = powerOfTen(count > 400 ? Math.min(count, digitCount(coefficient) + 1) : count);
  const kept = coefficient / unit;
  const dropped = coefficient - kept * unit;
  lastRounding.inexact = dropped !== 0n;
  return dropped !== 0n && roundsAway(rounding, negative, kept, dropped + dropped, unit) ? kept + 1n : kept;
}

/** A finite number with another exponent, whatever the precision. */
export function rescale(x: Decimal, exponent: number, rounding: Rounding): Decimal {
  lastRounding.inexact = false;
  const coefficient =
    exponent <= x.exponent
      ? appendZeros(x.coefficient, x.exponent - exponent)
      : dropDigits(x.negative, x.coefficient, exponent - x.exponent, rounding);
  return new Decimal(x.negative, coefficient, exponent);
}

export function largestFinite(context: Context, negative: boolean): Decimal {
  return new Decimal(negative, powerOfTen(context.prec) - 1n, checkedExponent(context.etop));
}

export function overflow(context: Context, negative: boolean): Decimal {
  context.pending |= OVERFLOW | INEXACT | ROUNDED;
  return roundsAway(context.rounding, negative, 9n, 19n, 10n) ? infinity(negative) : largestFinite(context, negative);
}

function finishZero(context: Context, negative: boolean, exponent: number): Decimal {
  const allowed = Math.min(Math.max(exponent, context.etiny), context.clamp ? context.etop : context.emax);
  if (allowed !== exponent) context.pending |= CLAMPED;
  return new Decimal(negative, 0n, checkedExponent(allowed));
}

function finishUnusual(context: Context, negative: boolean, exact: bigint, exactExponent: number): Decimal {
  if (exact === 0n) return finishZero(context, negative, exactExponent);
  const adjusted = exactExponent + digitCount(exact) - 1;
  if (adjusted > context.emax) return overflow(context, negative);
  const subnormal = adjusted < context.emin;
  let coefficient = exact;
  let exponent = Math.max(exactExponent, subnormal ? context.etiny : adjusted - context.prec + 1);
  if (exponent > exactExponent) {
    coefficient = dropDigits(negative, exact, exponent - exactExponent, context.rounding);
    context.pending |= ROUNDED | (lastRounding.inexact ? (subnormal ? INEXACT | UNDERFLOW : INEXACT) : 0);
    if (coefficient === 0n) context.pending |= CLAMPED;
    if (coefficient >= context.fits && digitCount(coefficient) > context.prec) {
      coefficient /= 10n;
      if (++exponent > context.etop) return overflow(context, negative);
    }
  }
  if (subnormal) context.pending |= SUBNORMAL;
  if (context.clamp === 0 || exponent <= context.etop)
    return new Decimal(negative, coefficient, checkedExponent(exponent));
  context.pending |= CLAMPED;
  return new Decimal(negative, appendZeros(coefficient, exponent - context.etop), checkedExponent(context.etop));
}

/** The result of an operation whose exact value this is. */
export function finish(context: Context, negative: boolean, coefficient: bigint, exponent: number): Decimal {
  const ordinary = exponent >= context.emin && exponent <= context.etop && (exponent | 0) === exponent;
  if (ordinary && coefficient < context.fits) return new Decimal(negative, coefficient, exponent | 0);
  return finishUnusual(context, negative, coefficient, exponent);
}

/** Like `finish`, for the operations that round to the nearest whatever the context says. */
export function finishHalfEven(context: Context, negative: boolean, coefficient: bigint, exponent: number): Decimal {
  const { rounding } = context;
  context.rounding = "ROUND_HALF_EVEN";
  try {
    return finish(context, negative, coefficient, exponent);
  } finally {
    context.rounding = rounding;
  }
}

/** Marks a truncated coefficient, which has a digit to spare, so that it cannot pass for exact or for a tie. */
export function markInexact(coefficient: bigint): bigint {
  return coefficient % 5n === 0n ? coefficient + 1n : coefficient;
}

export function apply(context: Context, x: Decimal): Decimal {
  if (x.kind === FINITE) return finish(context, x.negative, x.coefficient, x.exponent);
  return new Decimal(x.negative, lastDigits(x.coefficient, context.prec - context.clamp), 0, x.kind);
}

/** The result if an operand is a NaN: the first signaling one, or else the first quiet one. */
export function propagateNaN(context: Context, ...operands: Decimal[]): Decimal | undefined {
  const nan = operands.find((x) => x.kind === SIGNALING_NAN) ?? operands.find((x) => x.isNaN);
  if (nan === undefined) return undefined;
  if (nan.kind === SIGNALING_NAN) context.pending |= INVALID;
  return apply(context, new Decimal(nan.negative, nan.coefficient, 0, QUIET_NAN));
}
