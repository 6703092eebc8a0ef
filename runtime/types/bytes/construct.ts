// What `bytes(...)` and `bytearray(...)` make of their arguments.
import { lengthHint } from "../sequence/length-hint.ts";
import { encodeToBytes } from "../../codecs/index.ts";
import {
  findIndex,
  forEach,
  index,
  isIterable,
  isSmallInt,
  special,
  strValue,
  toSize,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { codecArgument } from "../str/type.ts";
import { copyOfBuffer } from "./buffer.ts";
import { PyByteArray, PyBytes } from "./bytes.ts";
import { unlessTypeError } from "../str/arguments.ts";

export function byteValue(value: Value, noun = "byte"): number {
  const byte = isSmallInt(value) ? (value as number) : index(value);
  if (byte < 0 || byte > 255) throw valueError(`${noun} must be in range(0, 256)`);
  return byte as number;
}

/** A fresh array from a buffer or an iterable of ints, or `undefined` for anything else. */
export function collectBytes(source: Value, noun = "byte"): Uint8Array | undefined {
  const copy = copyOfBuffer(source);
  if (copy !== undefined || !isIterable(source)) return copy;
  // CPython asks so as to allocate, and the asking may raise.
  lengthHint(source);
  const bytes: number[] = [];
  forEach(source, (item) => bytes.push(byteValue(item, noun)));
  return new Uint8Array(bytes);
}

export function convertedByMethod(source: Value): PyBytes | undefined {
  const result = special(source, "__bytes__")?.(source);
  if (result === undefined || result instanceof PyBytes) return result;
  throw typeError(`__bytes__ returned non-bytes (type ${typeName(result)})`);
}

/** As `PyBytes_FromObject`, for the runtime: a buffer or an iterable of ints. */
export function bytesFromObject(source: Value, kind = "bytes"): Uint8Array {
  const data = strValue(source) === undefined ? collectBytes(source, kind === "bytes" ? "bytes" : "byte") : undefined;
  if (data === undefined) throw typeError(`cannot convert '${typeName(source)}' object to ${kind}`);
  return data;
}

/** Bytes that the caller may share, or an array that it may take over. */
export function contentOf(
  kind: "bytes" | "bytearray",
  source?: Value,
  encoding?: Value,
  errors?: Value,
): PyBytes | Uint8Array {
  if (source?.constructor === Array && encoding === undefined && errors === undefined) {
    const items = source as Value[];
    const data = new Uint8Array(items.length);
    let size = 0;
    for (let item; size < data.length && typeof (item = items[size]) === "number" && (item & 255) === item;)
      data[size++] = item;
    if (size === data.length) return data;
  }
  if (encoding === undefined && errors === undefined) {
    if (source?.constructor === PyBytes) return source as PyBytes;
    if (source?.constructor === PyByteArray)
      return (source as PyByteArray).sliceAt(0, (source as PyByteArray).size).array;
  }
  const codec = codecArgument(encoding, kind, "encoding");
  const handler = codecArgument(errors, kind, "errors");
  const text = source === undefined ? undefined : strValue(source);
  if (text !== undefined && codec !== undefined) return encodeToBytes(text, codec, handler);
  if (text === undefined && (codec ?? handler) !== undefined) {
    throw typeError(`${codec === undefined ? "errors" : "encoding"} without a string argument`);
  }
  if (source === undefined) return new Uint8Array(0);
  const converted = kind === "bytes" && handler === undefined ? convertedByMethod(source) : undefined;
  if (converted !== undefined) return converted;
  if (text !== undefined) throw typeError("string argument without an encoding");
  const count = unlessTypeError(() => findIndex(source));
  if (count === undefined) return bytesFromObject(source, kind);
  if (toSize(count) < 0) throw valueError("negative count");
  return new Uint8Array(Number(count));
}
