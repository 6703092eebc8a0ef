// The hashes of 64-bit CPython, computed on pairs of 32-bit words.
//
// A function named `...Low` returns the low word and leaves the high one in `hashWords[HIGH]`, to be read at once.
import {
  type Int,
  intValue,
  isError,
  isNative,
  isSmallInt,
  learn,
  lookupInMro,
  type PyType,
  type Quick,
  type Shortcuts,
  specialOf,
  str,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { typeErrorType } from "../exceptions/types.ts";
import { PyBytes } from "./bytes/bytes.ts";
import { bytesType } from "./bytes/type.ts";
import { identityOf } from "./identity.ts";
import { objectType } from "./object/type.ts";
import { allocateTuple, tupleType } from "./tuple/type.ts";

export { identityOf };

export const hashWords = new Int32Array(2);
export const HIGH = 1;
const asBigInt = new BigInt64Array(hashWords.buffer);
const asDouble = new Float64Array(hashWords.buffer);
const WORD = 0x100000000;

/** The hash whose low word was just returned. */
export function joinWords(low: number): Int {
  const value = hashWords[HIGH] * WORD + (low >>> 0);
  if (isSmallInt(value)) return value;
  hashWords[0] = low;
  return asBigInt[0];
}

/** Takes any int that fits 64 bits. -1 is no hash, since it means failure in C. */
function splitLow(value: Int): number {
  if (typeof value === "bigint") {
    asBigInt[0] = value;
    return hashWords[0];
  }
  hashWords[HIGH] = Math.floor(value / WORD);
  return value === -1 ? -2 : value | 0;
}

export function hashInt(value: Int): Int {
  if (typeof value === "number") return value === -1 ? -2 : value;
  return joinWords(intLow(value));
}

function intLow(value: bigint): number {
  const residue = value % 0x1fffffffffffffffn;
  return splitLow(residue === -1n ? -2 : residue);
}

function powerOfTwo(exponent: number): number {
  const root = 1 << (exponent >> 1);
  return root * root * (1 + (exponent & 1));
}

/** Modulo 2**61 - 1, scaling the mantissa by a power of two is rotating it within 61 bits. */
function numberLow(value: number): number {
  if (isSmallInt(value)) return splitLow(value);
  if (!Number.isFinite(value)) return splitLow(value > 0 ? 314159 : value < 0 ? -314159 : identityOf(value));
  asDouble[0] = value;
  const exponent = (hashWords[HIGH] >> 20) & 0x7ff;
  const mantissa = ((hashWords[HIGH] & 0xfffff) + (exponent ? 0x100000 : 0)) * WORD + (hashWords[0] >>> 0);
  const shift = ((exponent || 1) - 1075 + 61 * 18) % 61;
  const room = powerOfTwo(61 - shift);
  const wrapped = Math.floor(mantissa / room);
  const shifted = (mantissa - wrapped * room) * powerOfTwo(shift);
  const low = shifted | wrapped;
  const high = (shifted / WORD) | (wrapped / WORD);
  if (value > 0) {
    hashWords[HIGH] = high;
    return low;
  }
  hashWords[HIGH] = low === 0 ? -high : ~high;
  return low === 1 && high === 0 ? -2 : -low | 0;
}

export function hashFloat(value: number): Int {
  return joinWords(numberLow(value));
}

function scramble(text: string): number {
  let state = text.length;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x9e3779b1);
  state = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
  return state ^ (state >>> 16);
}

/** A string cannot hold its hash, and a long one is often hashed again and again as part of a key. */
const recentStrings = new Map<string, number>();

function scrambleLong(text: string): number {
  let low = recentStrings.get(text);
  if (low === undefined) {
    if (recentStrings.size === 256) recentStrings.clear();
    recentStrings.set(text, (low = scramble(text)));
  }
  return low;
}

/** The high word of a string's hash follows from the low one, which tells most other hashes from those of strings. */
export function stringHigh(low: number): number {
  return Math.imul(low, 0x85ebca6b) >> 12;
}

function stringLow(text: string): number {
  const low = text.length > 48 ? scrambleLong(text) : scramble(text);
  hashWords[HIGH] = stringHigh(low);
  return low;
}

/** CPython's differ from run to run, so ours need not match them. */
export function hashString(text: string): Int {
  return joinWords(stringLow(text));
}

/** The high word of the unsigned product, from 16-bit halves: doubles would be several times slower. */
export function productHigh(a: number, b: number): number {
  const first = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const second = (Math.imul(a & 0xffff, b >>> 16) + (first & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (first >>> 16) + (second >>> 16)) | 0;
}

/** The carry out of `sum = a + b`. A comparison would be a branch that the processor cannot predict. */
function carry(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

/** The rounds of xxHash64 over the items' hashes, as tuples and slices use them. */
export function itemsLow(items: readonly Value[]): number {
  let low = 0x165667c5;
  let high = 0x27d4eb2f;
  for (let index = 0; index < items.length; index++) {
    const lane = hashLow(items[index]);
    const product = Math.imul(lane, 0x27d4eb4f);
    const sum = (low + product) | 0;
    const cross = (Math.imul(lane, 0xc2b2ae3d) + Math.imul(hashWords[HIGH], 0x27d4eb4f)) | 0;
    high = (high + cross + productHigh(lane, 0x27d4eb4f) + carry(low, product, sum)) | 0;
    const turnedLow = (sum << 31) | (high >>> 1);
    const turnedHigh = (high << 31) | (sum >>> 1);
    low = Math.imul(turnedLow, 0x85ebca87);
    high =
      (productHigh(turnedLow, 0x85ebca87) + Math.imul(turnedLow, 0x9e3779b1) + Math.imul(turnedHigh, 0x85ebca87)) | 0;
  }
  hashWords[HIGH] = high;
  return low;
}

export function tupleLow(items: readonly Value[]): number {
  const low = itemsLow(items);
  const term = items.length ^ 0x165667c5 ^ 3527539;
  const sum = (low + term) | 0;
  hashWords[HIGH] += 0x27d4eb2f + carry(low, term, sum);
  return sum;
}

function resultLow(returned: Value): number {
  const result = intValue(returned);
  if (result === undefined) throw typeError("__hash__ method should return an integer");
  return typeof result === "bigint" && BigInt.asIntN(64, result) !== result ? intLow(result) : splitLow(result);
}

/** An instance of a subclass of tuple has room for its hash. CPython's tuples keep theirs too. */
export interface RemembersHash extends Array<Value> {
  hashLow: number | undefined;
  hashHigh: number;
}

function rememberedLow(self: RemembersHash): number {
  if (self.hashLow === undefined) {
    self.hashLow = tupleLow(self);
    self.hashHigh = hashWords[HIGH];
  }
  hashWords[HIGH] = self.hashHigh;
  return self.hashLow;
}

function makeHash(type: PyType, sample: Value): Shortcuts["_$hashLow"] {
  if ((lookupInMro(type, "__hash__") ?? null) === null) throw typeError(`unhashable type: '${typeName(sample)}'`);
  const method = specialOf(type, "__hash__")!;
  const owner = isNative(method) ? method.native.owner : undefined;
  // Their hashes would only be joined into a bigint and split again.
  if (isLinked(allocateTuple) && owner === tupleType) return (value) => rememberedLow(value as RemembersHash);
  if (sample instanceof PyBytes && owner === bytesType) return (value) => stringLow((value as PyBytes).text);
  if (owner === objectType) return (value) => splitLow(identityOf(value));
  return (value) => resultLow(method(value));
}

function objectLow(value: Value): number {
  if (typeof value === "number") return numberLow(value);
  if (typeof value === "bigint") return intLow(value);
  if (typeof value === "boolean" || value === null) return splitLow(value === null ? 0xfca86420 : +value);
  return ((value as Quick)!._$hashLow ?? learn(value, "_$hashLow", makeHash))(value);
}

export function hashLow(value: Value): number {
  if (typeof value === "number" && (value | 0) === value) {
    hashWords[HIGH] = value >> 31;
    return value === -1 ? -2 : value | 0;
  }
  if (typeof value === "string") return stringLow(value);
  return Array.isArray(value) && value.cls === tupleType ? tupleLow(value) : objectLow(value);
}

export function hash(value: Value): Int {
  return joinWords(hashLow(value));
}

/** `hashLow`, with an error that says what the value was to be. */
export function keyLow(key: Value, role: "dict key" | "set element"): number {
  try {
    return hashLow(key);
  } catch (error) {
    if (!isError(error, typeErrorType) || error.cls !== typeErrorType) throw error;
    throw typeError(`cannot use '${qualifiedTypeName(key)}' as a ${role} (${str(error)})`);
  }
}

function qualifiedTypeName(value: Value): string {
  const { spec, fullName, qualname, dict } = typeOf(value).info!;
  const module = dict.get("__module__");
  if (spec) return fullName;
  return typeof module === "string" && module !== "builtins" && module !== "__main__"
    ? `${module}.${qualname}`
    : qualname;
}
