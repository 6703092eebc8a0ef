// Operations on a decimal's exponent and digits rather than on its value.
import type { Context } from "./context.ts";
import { checkedExponent, Decimal, FINITE, fromInteger, INFINITE, infinity, QUIET_NAN } from "./decimal.ts";
import { appendZeros, lastDigits, powerOfTen, stripZeros } from "./digits.ts";
import { apply, finish, lastRounding, propagateNaN, rescale, type Rounding } from "./rounding.ts";
import { DIVISION_BY_ZERO, INEXACT, ROUNDED } from "./signals.ts";

function noteRounding(context: Context): void {
  context.pending |= lastRounding.inexact ? ROUNDED | INEXACT : ROUNDED;
}

export function quantize(context: Context, x: Decimal, model: Decimal, rounding = context.rounding): Decimal {
  if (x.kind !== FINITE || model.kind !== FINITE) {
    return propagateNaN(context, x, model) ?? (x.kind === model.kind ? infinity(x.negative) : context.invalid());
  }
  const { exponent } = model;
  if (exponent < context.etiny || exponent > context.emax) return context.invalid();
  if (x.isZero) return finish(context, x.negative, 0n, exponent);
  if (exponent < x.exponent && x.adjusted - exponent >= context.prec) return context.invalid();
  const result = rescale(x, exponent, rounding);
  const ordinary = result.coefficient < context.fits && exponent <= context.etop;
  if (!ordinary && (result.digits > context.prec || result.adjusted > context.emax)) return context.invalid();
  if (exponent > x.exponent) noteRounding(context);
  return finish(context, x.negative, result.coefficient, exponent);
}

/** Only when `exact` does it signal that it rounded. */
export function toIntegral(
  context: Context,
  x: Decimal,
  exact: boolean,
  rounding: Rounding = context.rounding,
): Decimal {
  if (x.kind !== FINITE || x.exponent >= 0) return propagateNaN(context, x) ?? x.withSign(x.negative);
  const result = rescale(x, 0, rounding);
  if (exact && !x.isZero) noteRounding(context);
  return result;
}

export function isInteger(x: Decimal): boolean {
  if (x.kind !== FINITE) return false;
  return x.exponent >= 0 || x.isZero || (x.adjusted >= 0 && x.coefficient % powerOfTen(-x.exponent) === 0n);
}

/** The value of a finite number, rounded to an integer. */
export function integerValue(x: Decimal, rounding: Rounding = "ROUND_DOWN"): bigint {
  return rescale(x, 0, rounding).signedCoefficient;
}

export function normalize(context: Context, x: Decimal): Decimal {
  const fitted = propagateNaN(context, x) ?? apply(context, x);
  if (fitted.kind !== FINITE) return fitted;
  if (fitted.isZero) return new Decimal(fitted.negative, 0n, 0);
  const [coefficient, zeros] = stripZeros(
    fitted.coefficient,
    (context.clamp ? context.etop : context.emax) - fitted.exponent,
  );
  return new Decimal(fitted.negative, coefficient, checkedExponent(fitted.exponent + zeros));
}

export function sameQuantum(a: Decimal, b: Decimal): boolean {
  return a.isNaN ? b.isNaN : a.kind === b.kind && a.exponent === b.exponent;
}

export function logb(context: Context, x: Decimal): Decimal {
  if (x.kind !== FINITE) return propagateNaN(context, x) ?? infinity(false);
  if (!x.isZero) return apply(context, fromInteger(x.adjusted));
  context.pending |= DIVISION_BY_ZERO;
  return infinity(true);
}

type Binary = (context: Context, a: Decimal, b: Decimal) => Decimal;

/** An operation whose second operand is a plain integer of at most some size. */
function byCount(
  limit: (context: Context) => number,
  operate: (context: Context, x: Decimal, count: number) => Decimal,
): Binary {
  return (context, x, operand) => {
    if (x.isNaN || operand.isNaN) return propagateNaN(context, x, operand)!;
    if (operand.kind !== FINITE || operand.exponent !== 0 || operand.coefficient > limit(context))
      return context.invalid();
    return x.kind === INFINITE ? infinity(x.negative) : operate(context, x, Number(operand.signedCoefficient));
  };
}

export const scaleb = byCount(
  (context) => 2 * (context.emax + context.prec),
  (context, x, count) => finish(context, x.negative, x.coefficient, x.exponent + count),
);

function shifted(coefficient: bigint, count: number, prec: number): bigint {
  return count < 0
    ? lastDigits(coefficient, prec) / powerOfTen(-count)
    : appendZeros(lastDigits(coefficient, prec - count), count);
}

export const shift = byCount(
  (context) => context.prec,
  ({ prec }, x, count) => new Decimal(x.negative, shifted(x.coefficient, count, prec), x.exponent),
);

export const rotate = byCount(
  (context) => context.prec,
  ({ prec }, { negative, coefficient, exponent }, count) => {
    const wrapped = shifted(coefficient, count < 0 ? count + prec : count - prec, prec);
    return new Decimal(negative, shifted(coefficient, count, prec) + wrapped, exponent);
  },
);

/** A logical operand is a plain integer written in ones and zeros. */
function bitsOf(x: Decimal): bigint | undefined {
  const digits = `${x.coefficient}`;
  return x.kind !== FINITE || x.negative || x.exponent !== 0 || /[2-9]/.test(digits)
    ? undefined
    : BigInt(`0b${digits}`);
}

export function logical(
  operate: (a: bigint, b: bigint) => bigint,
): (context: Context, a: Decimal, b?: Decimal) => Decimal {
  return (context, a, b = a) => {
    const [x, y] = [bitsOf(a), bitsOf(b)];
    if (x === undefined || y === undefined) return context.invalid();
    const bits = BigInt.asUintN(Math.min(context.prec, Number.MAX_SAFE_INTEGER), operate(x, y));
    return new Decimal(false, BigInt(bits.toString(2)), 0);
  };
}

export function numberClass(context: Context, x: Decimal): string {
  if (x.isNaN) return x.kind === QUIET_NAN ? "NaN" : "sNaN";
  const size =
    x.kind === INFINITE ? "Infinity" : x.isZero ? "Zero" : x.adjusted < context.emin ? "Subnormal" : "Normal";
  return (x.negative ? "-" : "+") + size;
}
