// `int(x)` and `int(text, base)`.
import {
  findIndex,
  index,
  int,
  type Int,
  intValue,
  repr,
  special,
  strValue,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferOf, PyByteArray, PyBytes } from "../bytes/bytes.ts";
import { doubleToInt, warnOfSubclass } from "../float/convert.ts";
import { quoted } from "../str/repr.ts";
import { numeralOf } from "./numeral.ts";
import { digitLimitError, intLimits } from "./text.ts";
import { intType } from "./type.ts";

function isSpace(unit: number): boolean {
  return unit === 32 || (unit >= 9 && unit <= 13);
}

/** The usual case: ASCII digits for a safe integer, perhaps after a minus sign and between spaces. */
function readShort(text: string, base: number): number | undefined {
  let start = 0;
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  const negative = start < end && text.charCodeAt(start) === 45;
  if (negative) start++;
  if (start === end || end - start > 53) return undefined;
  let value = 0;
  for (let position = start; position < end; position++) {
    const unit = text.charCodeAt(position);
    const digit = unit <= 57 ? unit - 48 : unit >= 97 ? unit - 87 : unit >= 65 && unit <= 90 ? unit - 55 : -1;
    if (digit < 0 || digit >= base) return undefined;
    value = value * base + digit;
  }
  if (!Number.isSafeInteger(value)) return undefined;
  return negative ? 0 - value : value;
}

const PREFIXES: Record<number, string | undefined> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
const notDigits: (RegExp | undefined)[] = [];

function checkLength(digits: number, base: number): void {
  const limit = intLimits.maxStrDigits;
  if (limit > 0 && digits > limit && (base & (base - 1)) !== 0) throw digitLimitError(`: value has ${digits} digits`);
}

/** Halving keeps long numerals out of quadratic time. */
function readDigits(digits: string, base: number): bigint {
  if (PREFIXES[base] !== undefined) return BigInt(PREFIXES[base] + digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const half = digits.length >> 1;
  const high = readDigits(digits.slice(0, -half), base);
  return high * BigInt(base) ** BigInt(half) + readDigits(digits.slice(-half), base);
}

function readInt(numeral: string, givenBase: number): Int | undefined {
  let digits = numeral.replace(/^[+-]/, "");
  const prefix = digits.slice(0, 2).toLowerCase();
  const base = givenBase || ([2, 8, 16].find((radix) => PREFIXES[radix] === prefix) ?? 10);
  if (base !== 10 && PREFIXES[base] === prefix) digits = digits.slice(digits[2] === "_" ? 3 : 2);
  if (digits.includes("_") && !/^_|__|_$/.test(digits)) digits = digits.replaceAll("_", "");
  if (digits === "" || (notDigits[base] ??= new RegExp(`[^${DIGITS.slice(0, base)}]`, "i")).test(digits))
    return undefined;
  checkLength(digits.length, base);
  // As in source code, a leading zero is refused because it once meant octal.
  if (givenBase === 0 && base === 10 && /^0+[1-9]/.test(digits)) return undefined;
  const size = digits.length <= 10 ? parseInt(digits, base) : int(readDigits(digits, base));
  return numeral[0] === "-" && size !== 0 ? -size : size;
}

function parseText(source: Value, numeral: string, base: number): Int {
  const value = readInt(numeral, base);
  if (value !== undefined) return value;
  const bytes = strValue(source) === undefined ? bufferOf(source)!.subarray(0, 200) : undefined;
  const shown = bytes === undefined ? repr(source) : `b${quoted(String.fromCharCode(...bytes), true)}`;
  throw valueError(`invalid literal for int() with base ${base}: ${Array.from(shown).slice(0, 200).join("")}`);
}

function convertObject(value: Value): Int {
  const convert = special(value, "__int__");
  if (convert !== undefined) {
    const result = convert(value);
    if (typeOf(result) === intType) return result as Int;
    const problem = `__int__ returned non-int (type ${typeName(result)})`;
    if (intValue(result) === undefined) throw typeError(problem);
    warnOfSubclass(problem, "int");
    return intValue(result)!;
  }
  const integer = findIndex(value);
  if (integer !== undefined) return integer;
  const numeral = numeralOf(value);
  if (numeral !== undefined) return parseText(value, numeral, 10);
  throw typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`);
}

export function toInt(value: Value): Int {
  if (typeof value === "number") return doubleToInt(Math.trunc(value));
  if (typeof value !== "string") return convertObject(value);
  const short = readShort(value, 10);
  if (short !== undefined || value === "" || /\D/.test(value)) return short ?? convertObject(value);
  checkLength(value.length, 10);
  return int(BigInt(value));
}

export function toIntInBase(value: Value | undefined, givenBase: Value): Int {
  if (value === undefined) throw typeError("int() missing string argument");
  const base = Number(index(givenBase));
  if (base !== 0 && (base < 2 || base > 36)) throw valueError("int() base must be >= 2 and <= 36, or 0");
  if (strValue(value) === undefined && !(value instanceof PyBytes || value instanceof PyByteArray)) {
    throw typeError("int() can't convert non-string with explicit base");
  }
  return (typeof value === "string" ? readShort(value, base) : undefined) ?? parseText(value, numeralOf(value)!, base);
}
