// How each of `struct`'s format characters is read and written. Native sizes are those of 64-bit Linux.
import {
  builtinType,
  findIndex,
  float,
  int,
  type Int,
  newError,
  overflowError,
  PyException,
  type PyType,
  truth,
  type Value,
} from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { copiedBytes, isByteString, PyBytes } from "../../types/bytes/bytes.ts";
import { complex } from "../../types/complex/complex.ts";
import { toComplex } from "../../types/complex/convert.ts";
import { exponentOf, ldexp, signBit } from "../../types/float/bits.ts";
import { toDouble } from "../../types/float/convert.ts";
import { roundHalfEven } from "../../types/float/round.ts";
import { toBig } from "../../types/int/words.ts";

export const structErrorType: PyType = builtinType("struct.error", () => ({
  bases: [exceptionType],
  weakrefable: true,
}));

export function structError(message: string): PyException {
  return newError(structErrorType, message);
}

export interface Codec {
  readonly size: number;
  readonly alignment: number;
  read(bytes: Uint8Array, at: number): Value;
  /** The bytes are zero to begin with. */
  write(bytes: Uint8Array, at: number, value: Value): void;
}

/** Items pass through here, most significant byte first, since making a DataView for each call is slow. */
const scratch = new Uint8Array(8);
const view = new DataView(scratch.buffer);

function load(bytes: Uint8Array, at: number, size: number, little: boolean): DataView {
  for (let offset = 0; offset < size; offset++) scratch[offset] = bytes[at + (little ? size - 1 - offset : offset)];
  return view;
}

function store(bytes: Uint8Array, at: number, size: number, little: boolean): void {
  for (let offset = 0; offset < size; offset++) bytes[at + (little ? size - 1 - offset : offset)] = scratch[offset];
}

function readLong(signed: boolean): Int {
  const high = signed ? view.getInt32(0) : view.getUint32(0);
  if (Math.abs(high) < 1 << 20) return high * 4294967296 + view.getUint32(4);
  return int(signed ? view.getBigInt64(0) : view.getBigUint64(0));
}

function integerCodec(code: string, size: number, little: boolean): Codec {
  const signed = code >= "a";
  const half = 1n << BigInt(8 * size - 1);
  const [min, max] = [signed || code === "P" ? -half : 0n, (signed ? half : 2n * half) - 1n].map(int);
  const [lowest, step, unused] = [little ? 0 : size - 1, little ? 1 : -1, 32 - 8 * size];
  return {
    size,
    alignment: size,
    read(bytes, at) {
      if (size === 8) return (load(bytes, at, size, little), readLong(signed));
      let word = 0;
      for (let place = 0; place < size; place++) word |= bytes[at + lowest + place * step] << (8 * place);
      return signed ? (word << unused) >> unused : word >>> 0;
    },
    write(bytes, at, item) {
      const value = findIndex(item);
      if (value === undefined) throw structError("required argument is not an integer");
      if (value < min || value > max) {
        throw structError(
          code === "P" ? "int too large to convert" : `'${code}' format requires ${min} <= number <= ${max}`,
        );
      }
      if (size === 8) {
        view.setBigInt64(0, toBig(value));
        return store(bytes, at, size, little);
      }
      for (let place = 0; place < size; place++) bytes[at + lowest + place * step] = (value as number) >> (8 * place);
    },
  };
}

function readHalf(): number {
  const bits = view.getUint16(0);
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = ldexp(exponent === 0 ? fraction : fraction + 1024, Math.max(exponent, 1) - 25);
  const size = exponent < 31 ? finite : fraction === 0 ? Infinity : NaN;
  return bits >> 15 ? -size : size;
}

function halfBits(x: number): number {
  const sign = signBit(x) ? 0x8000 : 0;
  if (!Number.isFinite(x)) return sign | (Number.isNaN(x) ? 0x7e00 : 0x7c00);
  const exponent = Math.max(exponentOf(x), -14);
  // The leading one, and any carry from rounding, add themselves to the exponent's field.
  const bits = ((exponent + 14) << 10) + roundHalfEven(ldexp(Math.abs(x), 10 - exponent));
  if (bits >= 0x7c00) throw overflowError("float too large to pack with e format");
  return sign | bits;
}

export function readReal(bytes: Uint8Array, at: number, size: number, little: boolean): number {
  load(bytes, at, size, little);
  return size === 8 ? view.getFloat64(0) : size === 4 ? view.getFloat32(0) : readHalf();
}

/** A native single is a C cast, which overflows to infinity in silence. */
function prepareReal(x: number, size: number, native: boolean): void {
  if (size === 8) view.setFloat64(0, x);
  else if (size === 2) view.setUint16(0, halfBits(x));
  else if (native || Number.isFinite(Math.fround(x)) || !Number.isFinite(x)) view.setFloat32(0, x);
  else throw overflowError("float too large to pack with f format");
}

function converted<Result>(convert: (value: Value) => Result, value: Value, what: string): Result {
  try {
    return convert(value);
  } catch (error) {
    throw error instanceof PyException ? structError(`required argument is not a ${what}`) : error;
  }
}

function realCodec(size: number, little: boolean, native: boolean): Codec {
  return {
    size,
    alignment: size,
    read: (bytes, at) => float(readReal(bytes, at, size, little)),
    write(bytes, at, value) {
      prepareReal(typeof value === "number" ? value : converted(toDouble, value, "float"), size, native);
      store(bytes, at, size, little);
    },
  };
}

function complexCodec(size: number, little: boolean, native: boolean): Codec {
  const part = realCodec(size, little, native);
  return {
    size: 2 * size,
    alignment: size,
    read: (bytes, at) => complex(readReal(bytes, at, size, little), readReal(bytes, at + size, size, little)),
    write(bytes, at, value) {
      const { re, im } = converted(toComplex, value, "complex");
      part.write(bytes, at, re);
      part.write(bytes, at + size, im);
    },
  };
}

/** `s`, or with `counted` a Pascal string, whose first byte is its length. */
export function stringCodec(size: number, counted: boolean): Codec {
  const skipped = counted && size > 0 ? 1 : 0;
  return {
    size,
    alignment: 1,
    read(bytes, at) {
      const end = at + (skipped ? Math.min(bytes[at] + 1, size) : size);
      return copiedBytes(bytes, at + skipped, end);
    },
    write(bytes, at, value) {
      if (!isByteString(value)) throw structError(`argument for '${counted ? "p" : "s"}' must be a bytes object`);
      const kept = value.data.subarray(0, size - skipped);
      bytes.set(kept, at + skipped);
      if (skipped) bytes[at] = Math.min(kept.length, 255);
    },
  };
}

const characterCodec: Codec = {
  ...stringCodec(1, false),
  write(bytes, at, value) {
    if (!(value instanceof PyBytes) || value.size !== 1)
      throw structError("char format requires a bytes object of length 1");
    bytes[at] = value.byteAt(0);
  },
};

const booleanCodec: Codec = {
  size: 1,
  alignment: 1,
  read: (bytes, at) => bytes[at] !== 0,
  write(bytes, at, value) {
    bytes[at] = +truth(value);
  },
};

export function codecFor(code: string, little: boolean, native: boolean): Codec | undefined {
  if ("nNP".includes(code) && !native) return undefined;
  const sizes = native ? ["bB", "hH", "iI", "lLqQnNP"] : ["bB", "hH", "iIlL", "qQ"];
  const rank = sizes.findIndex((codes) => codes.includes(code));
  if (rank >= 0) return integerCodec(code, 1 << rank, little);
  if ("efd".includes(code)) return realCodec(2 << "efd".indexOf(code), little, native);
  if ("FD".includes(code)) return complexCodec(code === "F" ? 4 : 8, little, native);
  return code === "c" ? characterCodec : code === "?" ? booleanCodec : undefined;
}
