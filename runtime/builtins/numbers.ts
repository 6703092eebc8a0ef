// The builtins that make and combine numbers.
import {
  binary,
  builtin,
  FloatBox,
  index,
  isSmallInt,
  isSubtype,
  lookupInMro,
  NotImplemented,
  pow as power,
  special,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Quick,
  unaryFor,
  type Value,
} from "../core/index.ts";
import { refuseModulus, roundFloat } from "../types/float/type.ts";
import { intDivmod, modularPower } from "../types/int/arithmetic.ts";
import { isExactInt } from "../types/int/fast.ts";
import { prefixedDigits } from "../types/int/text.ts";

export { boolType as bool } from "../types/bool.ts";
export { complexType as complex } from "../types/complex/complex.ts";
export { floatType as float } from "../types/float/type.ts";
export { intType as int } from "../types/int/type.ts";

export function absolute(x: Value): Value {
  if (typeof x === "number") return Math.abs(x);
  return x?.constructor === FloatBox
    ? new FloatBox(Math.abs((x as FloatBox).value))
    : ((x as Quick)?._$abs ?? unaryFor(x, "_$abs", "__abs__", "abs()"))(x);
}

function quotientAndRemainder(x: Value, y: Value): Value {
  return isExactInt(x) && isExactInt(y)
    ? tuple(intDivmod(x, y))
    : binary(x, y, "__divmod__", "__rdivmod__", "divmod()");
}

/** A builtin type may answer for `pow` also when it is only the third operand, which no method in Python can. */
interface Modulus {
  powerModulo(base: Value, exponent: Value): Value;
}

function ternaryPower(base: Value, exponent: Value, modulus: Value): Value {
  const [left, right] = [typeOf(base), typeOf(exponent)];
  const attempts = [() => special(base, "__pow__")?.(base, exponent, modulus)];
  if (left !== right) attempts.push(() => special(exponent, "__rpow__")?.(exponent, base, modulus));
  if (isSubtype(right, left) && lookupInMro(right, "__rpow__") !== lookupInMro(left, "__rpow__")) attempts.reverse();
  attempts.push(() => (modulus as Partial<Modulus>).powerModulo?.(base, exponent));
  for (const attempt of attempts) {
    const result = attempt();
    if (result !== undefined && result !== NotImplemented) return result;
  }
  if (modulus instanceof FloatBox || (typeof modulus === "number" && !isSmallInt(modulus))) refuseModulus();
  const types = [base, exponent, modulus].map((operand) => `'${typeName(operand)}'`);
  throw typeError(`unsupported operand type(s) for ** or pow(): ${types.join(", ")}`);
}

function raise(base: Value, exponent: Value, modulus: Value = null): Value {
  if (modulus === null) return power(base, exponent);
  const exact = isExactInt(base) && isExactInt(exponent) && isExactInt(modulus);
  return exact ? modularPower(base, exponent, modulus) : ternaryPower(base, exponent, modulus);
}

function roundNumber(number: Value, ndigits: Value = null): Value {
  if (typeof number === "number" && !isSmallInt(number)) return roundFloat(number, ndigits);
  const method = special(number, "__round__");
  if (method === undefined) throw typeError(`type ${typeName(number)} doesn't define __round__ method`);
  return ndigits === null ? method(number) : method(number, ndigits);
}

export const abs = builtin("abs", "x, /", absolute);
export const divmod = builtin("divmod", "x, y, /", quotientAndRemainder);
export const pow = builtin("pow", "base, exp, mod?", raise);
export const round = builtin("round", "number, ndigits?", roundNumber);
export const bin = builtin("bin", "number, /", (number: Value) => prefixedDigits(index(number), 2, "0b"));
export const oct = builtin("oct", "number, /", (number: Value) => prefixedDigits(index(number), 8, "0o"));
export const hex = builtin("hex", "number, /", (number: Value) => prefixedDigits(index(number), 16, "0x"));
