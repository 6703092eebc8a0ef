// Reading and writing one item of a memoryview, in each of `struct`'s native formats.
import {
  findIndex,
  float,
  int,
  isError,
  notImplementedError,
  type PyException,
  truth,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { overflowErrorType } from "../../exceptions/types.ts";
import { PyBytes } from "../bytes/bytes.ts";
import { toDouble } from "../float/convert.ts";
import type { PyMemoryView } from "./view.ts";
import { unlessTypeError } from "../str/arguments.ts";

/** The size of an item, or `undefined` for a format that is not one native code. */
export function nativeSize(format: string): number | undefined {
  const code = format.replace(/^@/, "");
  const group = code.length === 1 ? ["cbB?", "hHe", "iIf", "lLqQnNPd"].findIndex((codes) => codes.includes(code)) : -1;
  return group < 0 ? undefined : 1 << group;
}

function codeOf(format: string): string {
  if (nativeSize(format) === undefined) throw notImplementedError(`memoryview: format ${format} not supported`);
  return format.at(-1)!;
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const magnitude =
    exponent === 31 ? (fraction ? NaN : Infinity) : (exponent ? fraction + 1024 : fraction * 2) * 2 ** (exponent - 25);
  return bits >> 15 ? -magnitude : magnitude;
}

/** `undefined` for a number that is too large. */
function toHalf(value: number): number | undefined {
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  if (!Number.isFinite(value)) return sign | (Number.isNaN(value) ? 0x7e00 : 0x7c00);
  const exponent = Math.max(-14, Math.floor(Math.log2(Math.abs(value))));
  // Adding 2 ** 52 makes the hardware round half to even.
  const bits = (exponent + 14) * 1024 + (Math.abs(value) * 2 ** (10 - exponent) + 2 ** 52 - 2 ** 52);
  return bits < 0x7c00 ? sign | bits : undefined;
}

function windowAt(memory: Uint8Array, offset: number): DataView {
  return new DataView(memory.buffer, memory.byteOffset + offset);
}

export function readItem(view: PyMemoryView, offset: number): Value {
  const { memory } = view.use();
  const { format, itemSize } = view.geometry;
  if (format === "B") return memory[offset];
  const code = codeOf(format);
  if (code === "c") return new PyBytes(memory.slice(offset, offset + 1));
  if (code === "?") return memory[offset] !== 0;
  if (code === "d") return float(windowAt(memory, offset).getFloat64(0, true));
  if (code === "f") return float(windowAt(memory, offset).getFloat32(0, true));
  const signed = code >= "a";
  if (itemSize === 8) return int(windowAt(memory, offset)[signed ? "getBigInt64" : "getBigUint64"](0, true));
  let bits = 0;
  for (let byte = itemSize - 1; byte >= 0; byte--) bits = bits * 256 + memory[offset + byte];
  if (code === "e") return float(fromHalf(bits));
  const spare = 32 - itemSize * 8;
  return signed ? (bits << spare) >> spare : bits;
}

function invalidValue(format: string): PyException {
  return valueError(`memoryview: invalid value for format '${format}'`);
}

/** The bits of an item, or `undefined` for a value of the wrong type. */
function bitsOf(value: Value, code: string, size: number): bigint | undefined {
  if (code === "?") return BigInt(truth(value));
  if (code === "c") {
    if (value instanceof PyBytes && value.size !== 1) throw invalidValue(code);
    return value instanceof PyBytes ? BigInt(value.byteAt(0)) : undefined;
  }
  if ("def".includes(code)) {
    const real = toDouble(value);
    if (code === "d") return new BigUint64Array(Float64Array.of(real).buffer)[0];
    const bits = code === "e" ? toHalf(real) : new Uint32Array(Float32Array.of(real).buffer)[0];
    if (bits === undefined) throw invalidValue(code);
    return BigInt(bits);
  }
  const integer = findIndex(value);
  if (integer === undefined) return undefined;
  const bits = BigInt(integer);
  if ((code >= "a" ? BigInt.asIntN(size * 8, bits) : BigInt.asUintN(size * 8, bits)) !== bits) throw invalidValue(code);
  return bits;
}

export function writeItem(view: PyMemoryView, offset: number, value: Value): void {
  const { format, itemSize } = view.geometry;
  if (format === "B" && typeof value === "number" && (value & 255) === value) {
    view.use().memory[offset] = value;
    return;
  }
  const code = codeOf(format);
  let bits: bigint | undefined;
  try {
    bits = unlessTypeError(() => bitsOf(value, code, itemSize));
  } catch (error) {
    throw isError(error, overflowErrorType) ? invalidValue(code) : error;
  }
  if (bits === undefined) throw typeError(`memoryview: invalid type for format '${code}'`);
  const { memory } = view.use();
  for (let byte = 0; byte < itemSize; byte++, bits >>= 8n) memory[offset + byte] = Number(bits & 255n);
}
