// Number theory and combinatorics.
import {
  func,
  index,
  int,
  type Int,
  linked,
  type Members,
  overflowError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { intAbs, intFloordiv, intMod, intMul, intSub } from "../../types/int/arithmetic.ts";
import { bitLength } from "../../types/int/bits.ts";

const MAX_SIZE = 9223372036854775807n;

/** One round of Lehmer's method: many of Euclid's steps are worked out on the leading bits, and applied at once. */
function reducePair(a: bigint, b: bigint): [bigint, bigint] {
  const shift = BigInt(bitLength(a) - 52);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
}

export function gcd(first: Int, second: Int): Int {
  let a = intAbs(first);
  let b = intAbs(second);
  if (typeof a === "bigint" && typeof b === "bigint") {
    let pair = a < b ? [b, a] : [a, b];
    while (pair[1] > 9007199254740991n) pair = reducePair(pair[0], pair[1]);
    a = int(pair[0]);
    b = int(pair[1]);
  }
  while (b !== 0 && (a > 0x7fffffff || b > 0x7fffffff)) {
    const rest = intMod(a, b);
    a = b;
    b = rest;
  }
  return b === 0 ? a : wordGcd(Number(a) | 0, Number(b) | 0);
}

function wordGcd(first: number, second: number): number {
  let a = first;
  let b = second;
  while (b !== 0) {
    const rest = (a % b) | 0;
    a = b;
    b = rest;
  }
  return a;
}

function lcm(a: Int, b: Int): Int {
  return a === 0 || b === 0 ? 0 : intAbs(intMul(intFloordiv(a, gcd(a, b)), b));
}

/** The root of the upper half of the bits is good to a quarter of them, and one step of Newton's doubles that. */
export function bigSqrt(n: bigint): bigint {
  if (n < 4503599627370496n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const shift = BigInt((bitLength(n) >> 2) - 1);
  const guess = (bigSqrt(n >> (2n * shift)) + 1n) << shift;
  let root = (guess + n / guess) >> 1n;
  while (root * root > n) root--;
  return root;
}

function isqrt(argument: Value): Int {
  const n = index(argument);
  if (n < 0) throw valueError("isqrt() argument must be nonnegative");
  return typeof n === "number" && n < 2 ** 52 ? Math.floor(Math.sqrt(n)) : int(bigSqrt(BigInt(n)));
}

/** `n (n - 1) ... (n - count + 1)`, in halves, since products of equal sizes are the quickest. */
function fallingProduct(n: Int, count: number): Int {
  if (count > 8) {
    const half = Math.floor(count / 2);
    return intMul(fallingProduct(n, half), fallingProduct(intSub(n, half), count - half));
  }
  let product: Int = 1;
  for (let step = 0; step < count; step++) product = intMul(product, intSub(n, step));
  return product;
}

const smallFactorials: Int[] = [];

function factorial(argument: Value): Int {
  const n = index(argument);
  if (n < 0) throw valueError("factorial() not defined for negative values");
  if (n > MAX_SIZE) throw overflowError(`factorial() argument should not exceed ${MAX_SIZE}`);
  const count = Number(n);
  return count < 256 ? (smallFactorials[count] ??= fallingProduct(n, count)) : fallingProduct(n, count);
}

function selection(first: Value, second: Value): [n: Int, k: Int] {
  const [n, k] = [index(first), index(second)];
  if (n < 0 || k < 0) throw valueError(`${n < 0 ? "n" : "k"} must be a non-negative integer`);
  return [n, k];
}

function perm(first: Value, second: Value = null): Int {
  if (second === null) return factorial(first);
  const [n, k] = selection(first, second);
  if (k > n) return 0;
  if (k > MAX_SIZE) throw overflowError(`k must not exceed ${MAX_SIZE}`);
  return fallingProduct(n, Number(k));
}

function comb(first: Value, second: Value): Int {
  const [n, k] = selection(first, second);
  if (k > n) return 0;
  const fewer = k < intSub(n, k) ? k : intSub(n, k);
  if (fewer > MAX_SIZE) throw overflowError(`min(n - k, k) must not exceed ${MAX_SIZE}`);
  if (typeof n !== "number" || n > 50) return intFloordiv(fallingProduct(n, Number(fewer)), factorial(fewer));
  let ways = 1;
  for (let taken = 0; taken < fewer; taken++) ways = (ways * (n - taken)) / (taken + 1);
  return ways;
}

function fold(combine: (a: Int, b: Int) => Int, start: Int, values: Value[]): Int {
  let result = values.length === 0 ? start : intAbs(index(values[0]));
  for (let at = 1; at < values.length; at++) result = combine(result, index(values[at]));
  return result;
}

export const integers = (): Members =>
  linked({
    gcd: func("*integers", (values: Value[]) => fold(gcd, 0, values)),
    lcm: func("*integers", (values: Value[]) => fold(lcm, 1, values)),
    isqrt: func("n, /", isqrt),
    factorial: func("n, /", factorial),
    perm: func("n, k?, /", perm),
    comb: func("n, k, /", comb),
  });
