// `int.to_bytes` and `int.from_bytes`.
import {
  int,
  type Int,
  isIterable,
  overflowError,
  special,
  strValue,
  toArray,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferOf, PyBytes } from "../bytes/bytes.ts";
import { bytesType } from "../bytes/type.ts";
import { intSub } from "./arithmetic.ts";
import { bitLength } from "./bits.ts";
import { textArgument } from "./numeral.ts";

export function isLittleEndian(byteorder: Value, title: string): boolean {
  const order = textArgument(byteorder, `${title}() argument 'byteorder'`);
  if (order !== "little" && order !== "big") throw valueError("byteorder must be either 'little' or 'big'");
  return order === "little";
}

export function intToBytes(value: Int, length: number, little: boolean, signed: boolean): Uint8Array {
  if (length < 0) throw valueError("length argument must be non-negative");
  if (value < 0 && !signed) throw overflowError("can't convert negative int to unsigned");
  const needed = bitLength(value < 0 ? intSub(-1, value) : value) + (signed && value !== 0 ? 1 : 0);
  if (needed > 8 * length) throw overflowError("int too big to convert");
  const bytes = new Uint8Array(length);
  if (typeof value === "number") {
    for (let at = 0, rest = value; at < length && rest !== 0; at++, rest = Math.floor(rest / 256)) bytes[at] = rest;
  } else {
    const digits = (value < 0n ? BigInt.asUintN(8 * length, value) : value).toString(16);
    for (let at = 0; at < digits.length; at++) {
      const code = digits.charCodeAt(digits.length - 1 - at);
      bytes[at >> 1] |= (code < 97 ? code - 48 : code - 87) << (4 * (at & 1));
    }
  }
  return little ? bytes : bytes.reverse();
}

/** Halving keeps long inputs out of quadratic time. */
function readUnsigned(bytes: Uint8Array, start: number, end: number, little: boolean): Int {
  if (end - start <= 6) {
    let value = 0;
    for (let at = start; at < end; at++) value = value * 256 + bytes[little ? bytes.length - 1 - at : at];
    return value;
  }
  const middle = (start + end) >> 1;
  const high = BigInt(readUnsigned(bytes, start, middle, little)) << BigInt(8 * (end - middle));
  return int(high | BigInt(readUnsigned(bytes, middle, end, little)));
}

export function intFromBytes(bytes: Uint8Array, little: boolean, signed: boolean): Int {
  const value = readUnsigned(bytes, 0, bytes.length, little);
  return signed ? int(BigInt.asIntN(8 * bytes.length, BigInt(value))) : value;
}

/** What `bytes(source)` would hold, except that a count or a string is refused. */
export function bytesArgument(source: Value): Uint8Array {
  if (source?.constructor !== PyBytes && special(source, "__bytes__")) return bufferOf(bytesType(source))!;
  const buffer = bufferOf(source);
  if (buffer !== undefined) return buffer;
  if (strValue(source) === undefined && isIterable(source)) return bufferOf(bytesType(toArray(source)))!;
  throw typeError(`cannot convert '${typeName(source)}' object to bytes`);
}
