// Powers, logarithms, and circular and special functions: their domains, and the errors outside them.
import {
  float,
  func,
  intValue,
  linked,
  type Member,
  type Members,
  overflowError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { floatDivide } from "../../types/float/arithmetic.ts";
import { toDouble } from "../../types/float/convert.ts";
import { doublePow } from "../../types/float/exp-log.ts";
import { floatRepr } from "../../types/float/repr.ts";
import { atan2, cos, sin, tan } from "../../types/float/trigonometry.ts";
import { bitLength } from "../../types/int/bits.ts";
import { scaledToDouble } from "../../types/int/ratio.ts";
import { acos, acosh, asin, asinh, atan, cosh, exp, exp2, log, log10, log2, sinh } from "./elementary.ts";
import { erf, erfc } from "./erf.ts";
import { gamma, lgamma } from "./gamma.ts";

type Real = (x: number) => number;

const FINITE = "a finite input";
const POSITIVE = "a positive input";
const UNIT = "a number in range from -1 up to 1";
const NO_POLE = "a noninteger or positive integer";

/** Raises, unless the argument excuses a result that is not finite. */
function unusual(result: number, x: number, domain: string | undefined, overflows: boolean): number {
  if (Number.isNaN(result) ? Number.isNaN(x) : !Number.isFinite(x)) return result;
  if (overflows && !Number.isNaN(result)) throw overflowError("math range error");
  throw valueError(`expected ${domain}, got ${floatRepr(x)}`);
}

/** An infinite result is a pole, outside the domain, unless the function `overflows`. */
function unary(compute: Real, domain?: string, overflows = domain === undefined): Member {
  return func("x, /", (argument: Value) => {
    const x = toDouble(argument);
    const result = compute(x);
    return Number.isFinite(result) ? float(result) : unusual(result, x, domain, overflows);
  });
}

/** An int may be beyond the range of floats. */
function logarithm(compute: Real, argument: Value): number {
  const integer = intValue(argument);
  if (integer === undefined) {
    const x = toDouble(argument);
    return x <= 0 ? unusual(NaN, x, POSITIVE, false) : compute(x);
  }
  if (integer <= 0) throw valueError(`expected ${POSITIVE}`);
  if (Number(integer) < Infinity) return compute(Number(integer));
  const exponent = bitLength(integer);
  const fraction = scaledToDouble(integer as bigint, -exponent);
  return fraction === 1 ? compute(0.5) + compute(2) * (exponent + 1) : compute(fraction) + compute(2) * exponent;
}

function power(base: Value, exponent: Value): Value {
  const x = toDouble(base);
  const y = toDouble(exponent);
  const result = doublePow(x, y);
  if (Number.isFinite(result) || !Number.isFinite(x) || !Number.isFinite(y)) return float(result);
  throw x === 0 || Number.isNaN(result) ? valueError("math domain error") : overflowError("math range error");
}

export const transcendental = (): Members =>
  linked({
    sqrt: func("x, /", (argument: Value) => {
      const x = toDouble(argument);
      return x < 0 ? unusual(NaN, x, "a nonnegative input", false) : float(Math.sqrt(x));
    }),
    cbrt: unary(Math.cbrt),
    pow: func("x, y, /", power),
    exp: unary(exp),
    exp2: unary(exp2),
    expm1: unary(Math.expm1),
    log: func("x, base?, /", (x: Value, base?: Value) =>
      float(base === undefined ? logarithm(log, x) : floatDivide(logarithm(log, x), logarithm(log, base))),
    ),
    log2: func("x, /", (x: Value) => float(logarithm(log2, x))),
    log10: func("x, /", (x: Value) => float(logarithm(log10, x))),
    log1p: unary(Math.log1p, "argument value > -1"),
    sin: unary(sin, FINITE),
    cos: unary(cos, FINITE),
    tan: unary(tan, FINITE),
    asin: unary(asin, UNIT),
    acos: unary(acos, UNIT),
    atan: unary(atan),
    atan2: func("y, x, /", (y: Value, x: Value) => float(atan2(toDouble(y), toDouble(x)))),
    sinh: unary(sinh),
    cosh: unary(cosh),
    tanh: unary(Math.tanh),
    asinh: unary(asinh),
    acosh: unary(acosh, "argument value not less than 1"),
    atanh: unary(Math.atanh, "a number between -1 and 1"),
    erf: unary(erf),
    erfc: unary(erfc),
    gamma: unary(gamma, NO_POLE, true),
    lgamma: unary(lgamma, NO_POLE, true),
    degrees: func("x, /", (x: Value) => float(toDouble(x) * (180 / Math.PI))),
    radians: func("x, /", (x: Value) => float(toDouble(x) * (Math.PI / 180))),
  });
