// The functions that round, split, compare and step floats.
import {
  float,
  func,
  index,
  intValue,
  linked,
  type Member,
  type Members,
  overflowError,
  plainNumber,
  special,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { copySign, decompose, exponentOf, fromOrdinal, ldexp, ordinalOf } from "../../types/float/bits.ts";
import { doubleToInt, toDouble } from "../../types/float/convert.ts";
import { scaledToDouble } from "../../types/int/ratio.ts";

function floor(x: Value): Value {
  const plain = plainNumber(x);
  const method = plain === undefined ? special(x, "__floor__") : undefined;
  return method === undefined ? doubleToInt(Math.floor(plain ?? toDouble(x))) : method(x);
}

function ceil(x: Value): Value {
  const plain = plainNumber(x);
  const method = plain === undefined ? special(x, "__ceil__") : undefined;
  return method === undefined ? doubleToInt(Math.ceil(plain ?? toDouble(x))) : method(x);
}

function trunc(x: Value): Value {
  if (typeof x === "number") return doubleToInt(Math.trunc(x));
  const method = special(x, "__trunc__");
  if (method === undefined) throw typeError(`type ${typeName(x)} doesn't define __trunc__ method`);
  return method(x);
}

function binary(compute: (x: number, y: number) => number): Member {
  return func("x, y, /", (first: Value, second: Value) => {
    const x = toDouble(first);
    const y = toDouble(second);
    const result = compute(x, y);
    if (Number.isNaN(result) && !Number.isNaN(x) && !Number.isNaN(y)) throw valueError("math domain error");
    return float(result);
  });
}

/** `x - n * y` for the nearest integer `n`, or the even one. Every step is exact. */
function remainder(x: number, y: number): number {
  const unit = Math.abs(y);
  const below = Math.abs(x) % unit;
  const above = unit - below;
  const roundsUp = below === above ? Math.abs(x) % (2 * unit) > unit : below > above;
  return copySign(1, x) * (roundsUp ? -above : below);
}

function frexp(argument: Value): Value {
  const x = toDouble(argument);
  const exponent = x === 0 || !Number.isFinite(x) ? 0 : exponentOf(x) + 1;
  return tuple([float(ldexp(x, -exponent)), exponent]);
}

function scale(argument: Value, power: Value): Value {
  const x = toDouble(argument);
  const exponent = intValue(power);
  if (exponent === undefined) throw typeError("Expected an int as second argument to ldexp.");
  const result = ldexp(x, Number(exponent));
  if (Number.isFinite(x) && !Number.isFinite(result)) throw overflowError("math range error");
  return float(result);
}

function modf(argument: Value): Value {
  const x = toDouble(argument);
  const whole = Math.trunc(x);
  return tuple([float(copySign(Math.abs(x) === Infinity ? 0 : x - whole, x)), float(whole)]);
}

function nextafter(from: Value, towards: Value, givenSteps: Value = null): Value {
  const [x, y] = [toDouble(from), toDouble(towards)];
  const steps = BigInt(index(givenSteps ?? 1));
  if (steps < 0n) throw valueError("steps must be a non-negative integer");
  if (steps === 0n) return float(x);
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  const [start, end] = [ordinalOf(x), ordinalOf(y)];
  if (start === end || steps > (start < end ? end - start : start - end)) return float(y);
  return float(fromOrdinal(start < end ? start + steps : start - steps) || copySign(0, x));
}

function ulp(argument: Value): Value {
  const size = Math.abs(toDouble(argument));
  return Number.isFinite(size) ? float(ldexp(1, Math.max(exponentOf(size) - 52, -1074))) : size;
}

function fusedMultiplyAdd(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [[a, aExponent], [b, bExponent], [c, cExponent]] = [x, y, z].map(decompose);
  const exponent = Math.min(aExponent + bExponent, cExponent);
  const sum = ((a * b) << BigInt(aExponent + bExponent - exponent)) + (c << BigInt(cExponent - exponent));
  return scaledToDouble(sum, exponent);
}

function fma(first: Value, second: Value, third: Value): Value {
  const operands = [toDouble(first), toDouble(second), toDouble(third)] as const;
  const result = fusedMultiplyAdd(...operands);
  if (Number.isNaN(result) && !operands.some(Number.isNaN)) throw valueError("invalid operation in fma");
  if (!Number.isFinite(result) && operands.every(Number.isFinite)) throw overflowError("overflow in fma");
  return float(result);
}

/** Whether a distance is small beside the larger of two sizes. */
export function closeness(relTol: Value = 1e-9, absTol: Value = 0): (distance: number, size: number) => boolean {
  const [relative, absolute] = [toDouble(relTol), toDouble(absTol)];
  if (relative < 0 || absolute < 0) throw valueError("tolerances must be non-negative");
  return (distance, size) => distance <= relative * size || distance <= absolute;
}

function isclose(first: Value, second: Value, relTol?: Value, absTol?: Value): boolean {
  const [a, b] = [toDouble(first), toDouble(second)];
  const isSmall = closeness(relTol, absTol);
  const size = Math.max(Math.abs(a), Math.abs(b));
  return a === b || (size < Infinity && isSmall(Math.abs(a - b), size));
}

export const floating = (): Members =>
  linked({
    floor: func("x, /", floor),
    ceil: func("x, /", ceil),
    trunc: func("x, /", trunc),
    fabs: func("x, /", (x: Value) => float(Math.abs(toDouble(x)))),
    copysign: binary(copySign),
    fmod: binary((x, y) => x % y),
    remainder: binary(remainder),
    frexp: func("x, /", frexp),
    ldexp: func("x, i, /", scale),
    modf: func("x, /", modf),
    nextafter: func("x, y, /, *, steps?", nextafter),
    ulp: func("x, /", ulp),
    fma: func("x, y, z, /", fma),
    isclose: func("a, b, *, rel_tol?, abs_tol?", isclose),
    isfinite: func("x, /", (x: Value) => Number.isFinite(toDouble(x))),
    isinf: func("x, /", (x: Value) => Math.abs(toDouble(x)) === Infinity),
    isnan: func("x, /", (x: Value) => Number.isNaN(toDouble(x))),
  });
