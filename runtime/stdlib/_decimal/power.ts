// `**`, and `pow` with a modulus.
import { int } from "../../core/index.ts";
import { modularPower } from "../../types/int/arithmetic.ts";
import { divide, multiply } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { Decimal, FINITE, fromInteger, INFINITE, infinity } from "./decimal.ts";
import { powerOfTen, roughLog10 } from "./digits.ts";
import { fixedLog, timesPowerOfTen } from "./fixed-point.ts";
import { compareSizes } from "./ordering.ts";
import { integerValue, isInteger } from "./representation.ts";
import { finish, overflow, propagateNaN } from "./rounding.ts";
import { INEXACT, ROUNDED, SUBNORMAL, UNDERFLOW } from "./signals.ts";
import { exponential, scaleOfLog } from "./transcendental.ts";

function isOdd(x: Decimal): boolean {
  return x.exponent <= 0 && isInteger(x) && (integerValue(x) & 1n) === 1n;
}

/** Only the number of zeros after the point is in question. */
function powerOfOne(context: Context, negative: boolean, base: Decimal, y: Decimal): Decimal {
  let zeros = Infinity;
  if (!isInteger(y)) context.pending |= INEXACT;
  else if (y.negative || base.exponent === 0) zeros = 0;
  else if (y.adjusted < 20) zeros = -base.exponent * Number(integerValue(y));
  if (zeros >= context.prec) context.pending |= ROUNDED;
  zeros = Math.min(zeros, context.prec - 1);
  return finish(context, negative, powerOfTen(zeros), 0 - zeros);
}

/** By squaring, with enough digits to spare that the errors stay below the last place. CPython rounds the same way. */
function integerPower(context: Context, negative: boolean, base: Decimal, y: Decimal): Decimal {
  const work = context.working("ROUND_HALF_EVEN", context.prec + y.adjusted + (y.negative ? 4 : 3));
  work.clamp = 0;
  const factor = y.negative ? divide(work, fromInteger(1), base) : base;
  let result = factor;
  for (const bit of integerValue(y.withSign(false)).toString(2).slice(1)) {
    result = multiply(work, result, result);
    if (bit === "1") result = multiply(work, result, factor);
  }
  context.pending |= work.pending;
  if (result.kind === INFINITE) return overflow(context, negative);
  return finish(context, negative, result.coefficient, result.exponent);
}

function finitePower(context: Context, negative: boolean, base: Decimal, y: Decimal, grows: boolean): Decimal {
  const yScale = roughLog10(y.coefficient) + y.exponent;
  const scale = scaleOfLog(base) + yScale;
  if (scale > Math.log10(grows ? context.emax + 1 : 2 - context.etiny) + 2) {
    return finish(context, negative, 1n, grows ? 1e20 : -1e20);
  }
  if (isInteger(y)) return integerPower(context, negative, base, y);
  const extra = 4 * Math.max(0, Math.ceil(yScale)) + 8;
  const argument = (bits: number): bigint =>
    timesPowerOfTen(fixedLog(base, bits + extra) * y.signedCoefficient, y.exponent) >> BigInt(extra);
  const patience = context.prec + base.digits + y.digits + 20;
  const result = finish(context, false, ...exponential(context, !grows, scale, argument, patience));
  // A fractional power counts as inexact even where it is not.
  context.pending |= INEXACT | ROUNDED | (context.pending & SUBNORMAL ? UNDERFLOW : 0);
  return result;
}

export function raise(context: Context, x: Decimal, y: Decimal): Decimal {
  if (x.isNaN || y.isNaN) return propagateNaN(context, x, y)!;
  if (y.isZero) return x.isZero ? context.invalid() : fromInteger(1);
  if (x.negative && !x.isZero && !isInteger(y)) return context.invalid();
  const negative = x.negative && isOdd(y);
  const base = x.withSign(false);
  const side = compareSizes(base, fromInteger(1));
  if (side === 0) return powerOfOne(context, negative, base, y);
  const grows = side > 0 !== y.negative;
  if (x.kind === FINITE && y.kind === FINITE && !x.isZero) return finitePower(context, negative, base, y, grows);
  return grows ? infinity(negative) : new Decimal(negative, 0n, 0);
}

export function raiseModulo(context: Context, x: Decimal, y: Decimal, modulus: Decimal): Decimal {
  const nan = propagateNaN(context, x, y, modulus);
  if (nan !== undefined) return nan;
  if (![x, y, modulus].every(isInteger) || modulus.isZero || modulus.adjusted >= context.prec) return context.invalid();
  if (y.isZero ? x.isZero : y.negative) return context.invalid();
  const size = int(integerValue(modulus.withSign(false)));
  const tens = BigInt(modularPower(10, Math.max(x.exponent, 0), size));
  const base = x.exponent > 0 ? x.coefficient * tens : integerValue(x.withSign(false));
  const result = modularPower(int(base), int(integerValue(y)), size);
  return new Decimal(x.negative && isOdd(y), BigInt(result), 0);
}
