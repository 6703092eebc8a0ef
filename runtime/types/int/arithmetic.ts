// Arithmetic on ints, with no bigint as long as the operands and the result are safe integers.
import { float, type Int, isSmallInt, overflowError, type Value, valueError } from "../../core/index.ts";
import { checkDivisor, floatPower } from "../float/arithmetic.ts";
import { intToDouble } from "../float/convert.ts";
import { productError } from "../float/exp-log.ts";
import { ratioToDouble } from "./ratio.ts";
import { shortQuotient } from "./short-quotient.ts";
import { fromBig, toBig } from "./words.ts";

export function intAdd(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a + b) ? a + b : fromBig(toBig(a) + toBig(b));
}

export function intSub(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a - b) ? a - b : fromBig(toBig(a) - toBig(b));
}

export function intMul(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a * b) ? a * b + 0 : fromBig(toBig(a) * toBig(b));
}

export function intNeg(a: Int): Int {
  return typeof a === "number" ? 0 - a : -a;
}

export function intAbs(a: Int): Int {
  return a < 0 ? -a : a;
}

export function intTruediv(a: Int, b: Int): Value {
  checkDivisor(b);
  const quotient = typeof a === "number" && typeof b === "number" ? a / b : ratioToDouble(toBig(a), toBig(b));
  if (!Number.isFinite(quotient)) throw overflowError("integer division result too large for a float");
  return float(quotient);
}

/** The quotient of two safe integers is never so near an integer that rounding reaches it. */
export function intFloordiv(a: Int, b: Int): Int {
  checkDivisor(b);
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const x = toBig(a);
  const y = toBig(b);
  const short = shortQuotient(x, y);
  if (short !== undefined) return fromBig(short);
  const quotient = x / y;
  return fromBig(x < 0n === y < 0n || quotient * y === x ? quotient : quotient - 1n);
}

export function intMod(a: Int, b: Int): Int {
  checkDivisor(b);
  if (typeof a === "number" && typeof b === "number") {
    // Beyond 32 bits, JavaScript's `%` calls the C library.
    const remainder = a - Math.trunc(a / b) * b;
    return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
  }
  const x = toBig(a);
  const y = toBig(b);
  const short = shortQuotient(x, y);
  if (short !== undefined) return fromBig(x - short * y);
  const remainder = x % y;
  return fromBig(remainder !== 0n && remainder < 0n !== y < 0n ? remainder + y : remainder);
}

export function intDivmod(a: Int, b: Int): [Int, Int] {
  const quotient = intFloordiv(a, b);
  return [quotient, typeof a === "number" ? intMod(a, b) : intSub(a, intMul(quotient, b))];
}

export function intPow(base: Int, exponent: Int): Value {
  if (exponent < 0) return floatPower(intToDouble(base), intToDouble(exponent));
  if (typeof base === "number") {
    if (Math.abs(base) <= 1) return exponent === 0 ? 1 : intMod(exponent, 2) === 0 ? base * base : base;
    if (typeof exponent === "number" && exponent < 53) {
      let result = 1;
      for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
      if (isSmallInt(result)) return result;
    }
  }
  return fromBig(toBig(base) ** toBig(exponent));
}

/** Rounds half to even, to a multiple of `10 ** -places`. */
export function intRound(value: Int, places: Int): Int {
  if (places >= 0) return value;
  const unit = fromBig(10n ** toBig(-places));
  const [quotient, remainder] = intDivmod(value, unit);
  const up = intAdd(intMul(remainder, 2), intMod(quotient, 2)) > unit;
  return intMul(up ? intAdd(quotient, 1) : quotient, unit);
}

function inverse(value: Int, modulus: Int): Int {
  let [a, b, x, y]: Int[] = [value, modulus, 1, 0];
  while (b !== 0) {
    const [quotient, remainder] = intDivmod(a, b);
    [a, b, x, y] = [b, remainder, y, intSub(x, intMul(quotient, y))];
  }
  if (a !== 1) throw valueError("base is not invertible for the given modulus");
  return intMod(x, modulus);
}

const SMALL_MODULUS = 1125899906842624;

/** `a * b % modulus`, for factors from 0 up to a modulus below 2**50. Both products are taken with their errors. */
function smallProduct(a: number, b: number, modulus: number): number {
  const product = a * b;
  const quotient = Math.floor(product / modulus);
  const multiple = quotient * modulus;
  if (isSmallInt(product)) return product - multiple;
  const rest = product - multiple + (productError(a, b, product) - productError(quotient, modulus, multiple));
  return rest < 0 ? rest + modulus : rest >= modulus ? rest - modulus : rest;
}

/** `(a * b + addend) % modulus` with no bigint, or `undefined` unless all are safe integers and the modulus suits. */
export function productModulo(a: Value, b: Value, addend: Value, modulus: Value): Int | undefined {
  if (!isSmallInt(a) || !isSmallInt(b) || !isSmallInt(addend) || !isSmallInt(modulus)) return undefined;
  const size = modulus as number;
  if (size <= 0 || size >= SMALL_MODULUS) return undefined;
  const sum =
    smallProduct(reduced(a as number, size), reduced(b as number, size), size) + reduced(addend as number, size);
  return sum >= size ? sum - size : sum;
}

function reduced(value: number, modulus: number): number {
  return value >= 0 && value < modulus ? value : (intMod(value, modulus) as number);
}

function smallModularPower(base: number, exponent: number, modulus: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest & 1) result = smallProduct(result, square, modulus);
    square = smallProduct(square, square, modulus);
  }
  return result;
}

/** Takes the exponent a digit at a time, in a radix that grows with its length. */
function bigModularPower(base: bigint, exponent: Int, modulus: bigint): bigint {
  const width = typeof exponent === "number" ? 1 : exponent < 1e70 ? 3 : 5;
  const powers = [1n, base];
  while (powers.length < 1 << width) powers.push((powers.at(-1)! * base) % modulus);
  let result = 1n;
  for (const digit of exponent.toString(1 << width)) {
    for (let step = 0; step < width; step++) result = (result * result) % modulus;
    if (digit !== "0") result = (result * powers[parseInt(digit, 32)]) % modulus;
  }
  return result;
}

export function modularPower(base: Int, exponent: Int, modulus: Int): Int {
  if (modulus === 0) throw valueError("pow() 3rd argument cannot be 0");
  const size = intAbs(modulus);
  if (size === 1) return 0;
  const factor = exponent < 0 ? inverse(intMod(base, size), size) : intMod(base, size);
  const count = intAbs(exponent);
  const result =
    typeof count === "number" && size < SMALL_MODULUS
      ? smallModularPower(factor as number, count, size as number)
      : fromBig(bigModularPower(toBig(factor), count, toBig(size)));
  return intMod(result, modulus);
}
