// Shifts and bitwise operators. An int of up to 53 bits is split in two words, which is far cheaper than a bigint.
import { type Int, isSmallInt, overflowError, valueError } from "../../core/index.ts";
import { exponentOf, powerOfTwo } from "../float/bits.ts";
import { fromBig, toBig } from "./words.ts";

const WORD = 4294967296;

function highWord(value: number): number {
  return Math.floor(value / WORD);
}

function joinWords(high: number, low: number): Int {
  const value = high * WORD + (low >>> 0);
  return isSmallInt(value) ? value : BigInt(value);
}

export function intAnd(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return fromBig(toBig(a) & toBig(b));
  return joinWords(highWord(a) & highWord(b), a & b);
}

export function intOr(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return fromBig(toBig(a) | toBig(b));
  return joinWords(highWord(a) | highWord(b), a | b);
}

export function intXor(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return fromBig(toBig(a) ^ toBig(b));
  return joinWords(highWord(a) ^ highWord(b), a ^ b);
}

export function intLshift(a: Int, count: Int): Int {
  if (count < 0) throw valueError("negative shift count");
  if (a === 0) return 0;
  if (typeof a === "number" && typeof count === "number" && count < 53) {
    const shifted = a * (count < 31 ? 1 << count : powerOfTwo(count));
    if (isSmallInt(shifted)) return shifted;
  }
  if (typeof count === "bigint" && count >= 1n << 66n) throw overflowError("too many digits in integer");
  return toBig(a) << toBig(count);
}

export function intRshift(a: Int, count: Int): Int {
  if (count < 0) throw valueError("negative shift count");
  if (typeof a !== "number") return fromBig(a >> toBig(count));
  if (typeof count !== "number" || count > 53) return a < 0 ? -1 : 0;
  return Math.floor(a / (count < 31 ? 1 << count : powerOfTwo(count)));
}

export function bitLength(value: Int): number {
  if (typeof value === "number") return value >>> 0 === value ? 32 - Math.clz32(value) : exponentOf(value) + 1;
  let size = value < 0n ? -value : value;
  let dropped = 0;
  // A shift costs only as much as it leaves, so searching from the top is quicker than writing out the digits.
  for (let step = 1 << 30; Number(size) === Infinity; step >>= 1) {
    const rest = size >> toBig(step);
    if (rest !== 0n) [size, dropped] = [rest, dropped + step];
  }
  if (size === 0n) return 0;
  const exponent = exponentOf(Number(size));
  // The conversion may have rounded up to a power of two.
  return dropped + (size < powerOfTwo(exponent) ? exponent : exponent + 1);
}

function onesIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitCount(value: Int): number {
  if (typeof value === "number") return onesIn(Math.abs(value) | 0) + onesIn(highWord(Math.abs(value)));
  const digits = (value < 0n ? -value : value).toString(16);
  let count = 0;
  for (let at = 0; at < digits.length; at += 7) count += onesIn(parseInt(digits.slice(at, at + 7), 16));
  return count;
}
