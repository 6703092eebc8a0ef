// Arithmetic on ints, with no bigint as long as the operands and the result are safe integers.
import { float, int, type Int, isSmallInt, overflowError, type Value, valueError } from "../../core/index.ts";
import { checkDivisor, floatPower } from "../float/arithmetic.ts";
import { intToDouble } from "../float/convert.ts";
import { ratioToDouble } from "./ratio.ts";

export function intAdd(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a + b) ? a + b : int(BigInt(a) + BigInt(b));
}

export function intSub(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a - b) ? a - b : int(BigInt(a) - BigInt(b));
}

export function intMul(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" && isSmallInt(a * b) ? a * b + 0 : int(BigInt(a) * BigInt(b));
}

export function intNeg(a: Int): Int {
  return typeof a === "number" ? 0 - a : -a;
}

export function intAbs(a: Int): Int {
  return a < 0 ? -a : a;
}

export function intTruediv(a: Int, b: Int): Value {
  checkDivisor(b);
  const quotient = typeof a === "number" && typeof b === "number" ? a / b : ratioToDouble(BigInt(a), BigInt(b));
  if (!Number.isFinite(quotient)) throw overflowError("integer division result too large for a float");
  return float(quotient);
}

/** The quotient of two safe integers is never so near an integer that rounding reaches it. */
export function intFloordiv(a: Int, b: Int): Int {
  checkDivisor(b);
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const x = BigInt(a);
  const y = BigInt(b);
  const quotient = x / y;
  return int(x < 0n === y < 0n || quotient * y === x ? quotient : quotient - 1n);
}

export function intMod(a: Int, b: Int): Int {
  checkDivisor(b);
  if (typeof a === "number" && typeof b === "number") {
    // Beyond 32 bits, JavaScript's `%` calls the C library.
    const remainder = a - Math.trunc(a / b) * b;
    return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
  }
  const y = BigInt(b);
  const remainder = BigInt(a) % y;
  return int(remainder !== 0n && remainder < 0n !== y < 0n ? remainder + y : remainder);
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
  return int(BigInt(base) ** BigInt(exponent));
}

/** Rounds half to even, to a multiple of `10 ** -places`. */
export function intRound(value: Int, places: Int): Int {
  if (places >= 0) return value;
  const unit = intPow(10, -places) as Int;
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

/** `a * b % modulus` for a modulus under 2**34, taking `b` in two parts so that every step is exact. */
function smallProduct(a: number, b: number, modulus: number): number {
  const high = Math.floor(b / 65536);
  const upper = high * a;
  const total = (upper - Math.floor(upper / modulus) * modulus) * 65536 + (b - high * 65536) * a;
  return total - Math.floor(total / modulus) * modulus;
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
  const reduced = exponent < 0 ? inverse(intMod(base, size), size) : intMod(base, size);
  const count = intAbs(exponent);
  const result =
    typeof count === "number" && size < 2 ** 34
      ? smallModularPower(reduced as number, count, size as number)
      : int(bigModularPower(BigInt(reduced), count, BigInt(size)));
  return intMod(result, modulus);
}
