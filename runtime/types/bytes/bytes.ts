// The layouts of bytes and bytearray.
import { decodeBytes } from "../../codecs/index.ts";
import type { PyType, Value } from "../../core/index.ts";
import { isLinked } from "../../core/linking.ts";
import { PyObject } from "../../core/values.ts";
import { beforeResize, type Decodable, decodeFrom, type Exporter, type Exports, requireBuffer } from "./buffer.ts";
import { latin1Bytes, latin1Text, writeLatin1 } from "./latin1.ts";
import { bytearrayType, bytesType } from "./type.ts";

export { bufferOf, isBuffer, requireBuffer, writableBuffer } from "./buffer.ts";

/**
 * Holds an array, a Latin-1 string, or both, each made when it is first needed. The string is what makes slicing,
 * concatenation, hashing and the text methods fast; the array is what input, output and binary formats work on.
 */
export class PyBytes extends PyObject implements Exporter, Decodable {
  declare array: Uint8Array | undefined;
  declare string: string | undefined;
  declare readonly size: number;

  constructor(content: Uint8Array | string) {
    super();
    this.array = typeof content === "string" ? undefined : content;
    this.string = typeof content === "string" ? content : undefined;
    this.size = content.length;
  }

  get cls(): PyType {
    return bytesType;
  }

  get data(): Uint8Array {
    return (this.array ??= latin1Bytes(this.string!));
  }

  get text(): string {
    return (this.string ??= latin1Text(this.array!));
  }

  get writable(): boolean {
    return false;
  }

  byteAt(position: number): number {
    return this.array === undefined ? this.string!.charCodeAt(position) : this.array[position];
  }

  itemAt(position: number): number | undefined {
    return position >>> 0 === position && position < this.size ? this.byteAt(position) : undefined;
  }

  quickLength(): number {
    return this.size;
  }

  /** The shortcut for `ord`. */
  soleByte(): number | undefined {
    return this.size === 1 ? this.byteAt(0) : undefined;
  }

  sliceAt(start: number, end: number): PyBytes {
    const count = end - start;
    if (count === this.size && this.constructor === PyBytes) return this;
    if (count === 1) return singleByte(this.byteAt(start));
    if (this.string !== undefined) return new PyBytes(this.string.slice(start, end));
    // A large part shares the memory, so that consuming bytes from the front takes linear time.
    if (count > 1024 && count * 4 > this.data.buffer.byteLength) return new PyBytes(this.data.subarray(start, end));
    return copiedBytes(this.data, start, end);
  }

  exportBytes(): Uint8Array {
    return this.data;
  }

  decodeText(encoding?: string, errors?: string): Value {
    return isLinked(decodeFrom) ? decodeBytes(this, encoding, errors) : null;
  }
}

export class PyByteArray extends PyObject implements Exporter, Decodable {
  /** The content, and then room to grow. */
  declare array: Uint8Array;
  declare size: number;
  declare exports: Exports | undefined;

  /** Takes the array over. */
  constructor(data: Uint8Array = new Uint8Array(0)) {
    super();
    this.array = data;
    this.size = data.length;
    this.exports = undefined;
  }

  get cls(): PyType {
    return bytearrayType;
  }

  get data(): Uint8Array {
    return this.size === this.array.length ? this.array : this.array.subarray(0, this.size);
  }

  get text(): string {
    return latin1Text(this.array, 0, this.size);
  }

  get writable(): boolean {
    return true;
  }

  byteAt(position: number): number {
    return this.array[position];
  }

  itemAt(position: number): number | undefined {
    return position >>> 0 === position && position < this.size ? this.byteAt(position) : undefined;
  }

  quickLength(): number {
    return this.size;
  }

  sliceAt(start: number, end: number): PyByteArray {
    if (end - start > 64) return new PyByteArray(this.array.slice(start, end));
    const data = new Uint8Array(end - start);
    for (let at = start; at < end; at++) data[at - start] = this.array[at];
    return new PyByteArray(data);
  }

  storeAt(position: number, value: Value): boolean {
    if (typeof value !== "number" || (value & 255) !== value || this.itemAt(position) === undefined) return false;
    this.array[position] = value;
    return true;
  }

  exportBytes(): Uint8Array {
    return this.data;
  }

  decodeText(encoding?: string, errors?: string): Value {
    return isLinked(decodeFrom) ? decodeBytes(new PyBytes(this.data), encoding, errors) : null;
  }

  /** New bytes have any value until they are written. */
  resize(size: number): void {
    if (size === this.size) return;
    beforeResize(this);
    if (size > this.array.length || (this.array.length > 4096 && size < this.array.length / 4)) {
      const moved = new Uint8Array(size < this.size * 2 + 32 ? size + (size >>> 1) + 32 : size);
      moved.set(size < this.array.length ? this.array.subarray(0, size) : this.array);
      this.array = moved;
    }
    this.size = size;
  }

  /** Replaces the bytes from `start` to `stop`. */
  splice(start: number, stop: number, replacement: Uint8Array): void {
    const { size } = this;
    const growth = replacement.length - (stop - start);
    if (start === 0 && growth < 0) {
      // Consuming a queue from its front moves nothing.
      beforeResize(this);
      this.array = this.array.subarray(-growth);
      this.size += growth;
    } else if (growth < 0) {
      beforeResize(this);
      this.array.copyWithin(stop + growth, stop, size);
      this.resize(size + growth);
    } else if (growth > 0) {
      this.resize(size + growth);
      if (stop < size) this.array.copyWithin(stop + growth, stop, size);
    }
    this.array.set(replacement, start);
  }
}

export type ByteString = PyBytes | PyByteArray;

/** Takes the array over: nothing may change it afterwards. */
export function bytesOf(data: Uint8Array): PyBytes {
  return new PyBytes(data);
}

/** The bytes whose values are the string's characters, none above U+00FF. */
export function bytesLiteral(latin1: string): PyBytes {
  return new PyBytes(latin1);
}

const singleBytes: PyBytes[] = /* @__PURE__ */ new Array<PyBytes>(256);

function singleByte(byte: number): PyBytes {
  return (singleBytes[byte] ??= new PyBytes(String.fromCharCode(byte)));
}

/** A copy of `data[start:end]`. Short bytes are several times cheaper as a string than as a typed array. */
export function copiedBytes(data: Uint8Array, start: number, end: number): PyBytes {
  if (end - start === 1) return singleByte(data[start]);
  return new PyBytes(end - start > 512 ? data.slice(start, end) : latin1Text(data, start, end));
}

/** Copies all of `source` into `data`, which has room for it, without making a new form of either. */
export function copyInto(source: ByteString, data: Uint8Array, start: number): void {
  if (source.array === undefined) writeLatin1(source.text, data, start);
  else if (source.size > 24) data.set(source.data, start);
  else for (let at = 0, { array, size } = source; at < size; at++) data[start + at] = array[at];
}

export function isByteString(value: Value): value is ByteString {
  return value instanceof PyBytes || value instanceof PyByteArray;
}

/** Any bytes-like object as a Latin-1 string. */
export function bufferText(value: Value): string {
  return value instanceof PyBytes || value?.constructor === PyByteArray
    ? (value as ByteString).text
    : latin1Text(requireBuffer(value));
}

/** A result of the same kind as `model`: exact bytes or an exact bytearray. */
export function sameKind(model: ByteString, content: Uint8Array | string): ByteString {
  if (model instanceof PyBytes) return new PyBytes(content);
  return new PyByteArray(typeof content === "string" ? latin1Bytes(content) : content);
}
