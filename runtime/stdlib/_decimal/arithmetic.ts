// The basic operations of the General Decimal Arithmetic specification.
import { bitLength } from "../../types/int/bits.ts";
import { bigSqrt } from "../math/integers.ts";
import type { Context } from "./context.ts";
import { Decimal, FINITE, INFINITE, infinity } from "./decimal.ts";
import { appendZeros, digitCount, stripZeros } from "./digits.ts";
import { apply, finish, finishHalfEven, markInexact, propagateNaN } from "./rounding.ts";
import { CLAMPED, DIVISION_BY_ZERO, DIVISION_IMPOSSIBLE, DIVISION_UNDEFINED, INVALID } from "./signals.ts";

/** An operand far below the other's last digit matters only by its sign, so a nearer one stands in for it. */
function broughtNear(context: Context, high: Decimal, low: Decimal): Decimal {
  const floor = high.exponent + Math.min(-1, high.digits - context.prec - 2);
  if (high.isZero || low.adjusted >= floor) return low;
  return new Decimal(low.negative, low.isZero ? 0n : 1n, floor);
}

/** `a + b`, where `b` has the sign that `negative` says. */
function addSigned(context: Context, a: Decimal, b: Decimal, negative: boolean): Decimal {
  if (a.kind !== FINITE || b.kind !== FINITE) {
    if (a.kind === INFINITE && b.kind === INFINITE && a.negative !== negative) return context.invalid();
    return propagateNaN(context, a, b) ?? infinity(a.kind === INFINITE ? a.negative : negative);
  }
  if (a.exponent - b.exponent > 60) b = broughtNear(context, a, b);
  else if (b.exponent - a.exponent > 60) a = broughtNear(context, b, a);
  const exponent = Math.min(a.exponent, b.exponent);
  const x = appendZeros(a.coefficient, a.exponent - exponent);
  const y = appendZeros(b.coefficient, b.exponent - exponent);
  if (a.negative === negative) return finish(context, negative, x + y, exponent);
  if (x > y) return finish(context, a.negative, x - y, exponent);
  return finish(context, x === y ? context.rounding === "ROUND_FLOOR" : negative, y - x, exponent);
}

export function add(context: Context, a: Decimal, b: Decimal): Decimal {
  return addSigned(context, a, b, b.negative);
}

export function subtract(context: Context, a: Decimal, b: Decimal): Decimal {
  return addSigned(context, a, b, !b.negative);
}

function signed(context: Context, x: Decimal, negative: boolean): Decimal {
  if (x.kind !== FINITE) return propagateNaN(context, x) ?? infinity(negative);
  return finish(context, negative && (!x.isZero || context.rounding === "ROUND_FLOOR"), x.coefficient, x.exponent);
}

export function plus(context: Context, x: Decimal): Decimal {
  return signed(context, x, x.negative);
}

export function minus(context: Context, x: Decimal): Decimal {
  return signed(context, x, !x.negative);
}

export function abs(context: Context, x: Decimal): Decimal {
  return signed(context, x, false);
}

export function multiply(context: Context, a: Decimal, b: Decimal): Decimal {
  const negative = a.negative !== b.negative;
  if (a.kind === FINITE && b.kind === FINITE) {
    return finish(context, negative, a.coefficient * b.coefficient, a.exponent + b.exponent);
  }
  return propagateNaN(context, a, b) ?? (a.isZero || b.isZero ? context.invalid() : infinity(negative));
}

export function fusedMultiplyAdd(context: Context, a: Decimal, b: Decimal, c: Decimal): Decimal {
  if (a.kind === FINITE && b.kind === FINITE) {
    return add(
      context,
      new Decimal(a.negative !== b.negative, a.coefficient * b.coefficient, a.exponent + b.exponent),
      c,
    );
  }
  const product = multiply(context, a, b);
  return context.pending & INVALID ? product : add(context, product, c);
}

function divideByZero(context: Context, a: Decimal, b: Decimal): Decimal {
  if (a.isZero) return context.invalid(DIVISION_UNDEFINED);
  context.pending |= DIVISION_BY_ZERO;
  return infinity(a.negative !== b.negative);
}

function divideSpecial(context: Context, a: Decimal, b: Decimal): Decimal {
  const nan = propagateNaN(context, a, b);
  if (nan !== undefined) return nan;
  if (a.kind === INFINITE) return b.kind === INFINITE ? context.invalid() : infinity(a.negative !== b.negative);
  context.pending |= CLAMPED;
  return finish(context, a.negative !== b.negative, 0n, context.etiny);
}

export function divide(context: Context, a: Decimal, b: Decimal): Decimal {
  if (a.kind !== FINITE || b.kind !== FINITE) return divideSpecial(context, a, b);
  if (b.isZero) return divideByZero(context, a, b);
  const negative = a.negative !== b.negative;
  const ideal = a.exponent - b.exponent;
  if (a.isZero) return finish(context, negative, 0n, ideal);
  let shift = Math.max(0, context.prec + 1 + b.digits - a.digits);
  if (shift > 400) {
    // A quotient that ends does so within as many digits as the divisor has bits, however great the precision.
    const enough = bitLength(b.coefficient);
    if (enough < shift && appendZeros(a.coefficient, enough) % b.coefficient === 0n) shift = enough;
  }
  const dividend = appendZeros(a.coefficient, shift);
  const quotient = dividend / b.coefficient;
  if (quotient * b.coefficient !== dividend) return finish(context, negative, markInexact(quotient), ideal - shift);
  const [coefficient, zeros] = stripZeros(quotient, shift);
  return finish(context, negative, coefficient, ideal - shift + zeros);
}

interface Division {
  quotient: bigint;
  /** These two have the lesser of the operands' exponents. There is no divisor when it dwarfs the dividend. */
  remainder: bigint;
  divisor: bigint | undefined;
  exponent: number;
}

/** For finite operands. Gives `undefined` when the whole quotient has more digits than the precision. */
function divideWhole(context: Context, a: Decimal, b: Decimal): Division | undefined {
  const exponent = Math.min(a.exponent, b.exponent);
  const gap = a.isZero ? -2 : a.adjusted - b.adjusted;
  if (gap > context.prec) return undefined;
  const dividend = appendZeros(a.coefficient, a.exponent - exponent);
  if (gap <= -2) return { quotient: 0n, remainder: dividend, divisor: undefined, exponent };
  const divisor = appendZeros(b.coefficient, b.exponent - exponent);
  const quotient = dividend / divisor;
  if (digitCount(quotient) > context.prec) return undefined;
  return { quotient, remainder: dividend - quotient * divisor, divisor, exponent };
}

export function divideInteger(context: Context, a: Decimal, b: Decimal): Decimal {
  const negative = a.negative !== b.negative;
  if (a.kind === FINITE && b.kind === INFINITE) return new Decimal(negative, 0n, 0);
  if (a.kind !== FINITE || b.kind !== FINITE) return divideSpecial(context, a, b);
  if (b.isZero) return divideByZero(context, a, b);
  const division = divideWhole(context, a, b);
  return division ? finish(context, negative, division.quotient, 0) : context.invalid(DIVISION_IMPOSSIBLE);
}

/** With `nearest`, the quotient is rounded half to even instead of towards zero. */
export function remainder(context: Context, a: Decimal, b: Decimal, nearest = false): Decimal {
  if (a.kind !== FINITE || b.kind !== FINITE) {
    return propagateNaN(context, a, b) ?? (a.kind === INFINITE ? context.invalid() : apply(context, a));
  }
  if (b.isZero) return context.invalid(a.isZero ? DIVISION_UNDEFINED : INVALID);
  const division = divideWhole(context, a, b);
  if (division === undefined) return context.invalid(DIVISION_IMPOSSIBLE);
  const { quotient, remainder: rest, divisor, exponent } = division;
  if (!nearest || divisor === undefined || 2n * rest + (quotient & 1n) <= divisor) {
    return finish(context, a.negative, rest, exponent);
  }
  if (digitCount(quotient + 1n) > context.prec) return context.invalid(DIVISION_IMPOSSIBLE);
  return finish(context, !a.negative, divisor - rest, exponent);
}

export function remainderNear(context: Context, a: Decimal, b: Decimal): Decimal {
  return remainder(context, a, b, true);
}

export function sqrt(context: Context, x: Decimal): Decimal {
  if (x.isNaN) return propagateNaN(context, x)!;
  const ideal = Math.floor(x.exponent / 2);
  if (x.isZero) return finish(context, x.negative, 0n, ideal);
  if (x.negative) return context.invalid();
  if (x.kind === INFINITE) return infinity(false);
  const square = appendZeros(x.coefficient, x.exponent - 2 * ideal);
  const root = bigSqrt(square);
  if (root * root === square) return finishHalfEven(context, false, root, ideal);
  const shift = Math.max(0, context.prec + 1 - digitCount(root));
  return finishHalfEven(context, false, markInexact(bigSqrt(appendZeros(square, 2 * shift))), ideal - shift);
}
