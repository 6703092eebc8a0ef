// Comparing decimals, and stepping from one to its neighbour.
import { add } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { Decimal, FINITE, fromInteger, INFINITE, QUIET_NAN } from "./decimal.ts";
import { appendZeros } from "./digits.ts";
import { apply, largestFinite, propagateNaN } from "./rounding.ts";
import { CLAMPED, INEXACT, INVALID, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW } from "./signals.ts";

function order<Item extends number | bigint>(a: Item, b: Item): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Compares the sizes of two numbers that are not NaN. */
export function compareSizes(a: Decimal, b: Decimal): number {
  if (a.kind !== FINITE || b.kind !== FINITE) return order(a.kind, b.kind);
  const gap = a.exponent - b.exponent;
  if (gap === 0 || a.isZero || b.isZero) return order(a.coefficient, b.coefficient);
  if (Math.abs(gap) > 60 && a.adjusted !== b.adjusted) return order(a.adjusted, b.adjusted);
  return order(appendZeros(a.coefficient, Math.max(gap, 0)), appendZeros(b.coefficient, Math.max(-gap, 0)));
}

/** -1, 0 or 1, for two numbers that are not NaN. */
export function compareValues(a: Decimal, b: Decimal): number {
  if (a.negative === b.negative) return a.negative ? compareSizes(b, a) : compareSizes(a, b);
  return a.isZero && b.isZero ? 0 : a.negative ? -1 : 1;
}

export function compare(context: Context, a: Decimal, b: Decimal): Decimal {
  return propagateNaN(context, a, b) ?? fromInteger(compareValues(a, b));
}

export function compareSignal(context: Context, a: Decimal, b: Decimal): Decimal {
  if (a.isNaN || b.isNaN) context.pending |= INVALID;
  return compare(context, a, b);
}

/** Orders representations, signs apart: numbers by size and then exponent, then signaling NaNs, then quiet ones. */
export function totalSizeOrder(a: Decimal, b: Decimal): number {
  if (a.isNaN && b.isNaN) return order(b.kind, a.kind) || order(a.coefficient, b.coefficient);
  return compareSizes(a, b) || order(a.exponent, b.exponent);
}

export function totalOrder(a: Decimal, b: Decimal): number {
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  return a.negative ? totalSizeOrder(b, a) : totalSizeOrder(a, b);
}

/** `max` and its kin, for which a number wins over a quiet NaN. */
export function extreme(direction: number, bySize: boolean): (context: Context, a: Decimal, b: Decimal) => Decimal {
  return (context, a, b) => {
    if (a.isNaN !== b.isNaN && Math.max(a.kind, b.kind) === QUIET_NAN) return apply(context, a.isNaN ? b : a);
    const nan = propagateNaN(context, a, b);
    return nan ?? apply(context, ((bySize && compareSizes(a, b)) || totalOrder(a, b)) * direction >= 0 ? a : b);
  };
}

export function neighbour(context: Context, x: Decimal, downwards: boolean): Decimal {
  if (x.isNaN) return propagateNaN(context, x)!;
  if (x.kind === INFINITE)
    return x.negative === downwards ? x.withSign(x.negative) : largestFinite(context, x.negative);
  const directed = context.working(downwards ? "ROUND_FLOOR" : "ROUND_CEILING");
  const rounded = apply(directed, x);
  return directed.pending & INEXACT ? rounded : add(directed, x, new Decimal(downwards, 1n, context.etiny - 1));
}

export function nextToward(context: Context, x: Decimal, target: Decimal): Decimal {
  if (x.isNaN || target.isNaN) return propagateNaN(context, x, target)!;
  const side = compareValues(x, target);
  if (side === 0) return x.withSign(target.negative);
  const next = neighbour(context, x, side > 0);
  if (next.kind === INFINITE) context.pending |= OVERFLOW | INEXACT | ROUNDED;
  else if (next.adjusted < context.emin) {
    context.pending |= UNDERFLOW | SUBNORMAL | INEXACT | ROUNDED | (next.isZero ? CLAMPED : 0);
  }
  return next;
}
