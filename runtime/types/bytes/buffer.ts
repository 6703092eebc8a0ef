// The buffer protocol. Nothing here refers to a concrete type, so a program without bytes is bundled without them.
import {
  infoOf,
  isNative,
  lookupInMro,
  newError,
  special,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { isLinked } from "../../core/linking.ts";
import { bufferErrorType } from "../../exceptions/types.ts";
import { PyMemoryView } from "../memoryview/view.ts";

/** What the views of one resizable object share. */
export interface Exports {
  /** How many of them are known to be alive. Without reference counts, the others may or may not be. */
  pins: number;
  /** Set when the object was resized, after which the views refuse to be used. */
  stale: boolean;
}

/** A layout that lends its memory. Its type takes `bufferMembers()`, and it calls `beforeResize` if it can grow. */
export interface Exporter {
  /** The memory itself, not a copy. */
  exportBytes(): Uint8Array;
  copyBytes?(): Uint8Array;
  readonly writable: boolean;
  /** The `struct` code and the size of an item. The default is "B". */
  readonly itemFormat?: string;
  readonly itemSize?: number;
  exports?: Exports | undefined;
}

export interface Decodable {
  decodeText(encoding?: string, errors?: string): Value;
}

/** The one caller of `decodeText`, so that a program which has bytes but decodes none is bundled without codecs. */
export function decodeFrom(source: Decodable, encoding?: string, errors?: string): Value {
  return source.decodeText(encoding, errors);
}

/** `inspect.BufferFlags`. */
export const WRITABLE = 1;
export const FULL_READ_ONLY = 0x11c;

/** The object itself, if it is an exporter whose `__buffer__` no Python class overrides. */
export function nativeExporter(value: Value): Exporter | undefined {
  if (typeof value !== "object" || (value as Partial<Exporter> | null)?.exportBytes === undefined) return undefined;
  // A `__buffer__` that is written in Python must make a memoryview.
  if (!isLinked(PyMemoryView)) return value as unknown as Exporter;
  const type = typeOf(value);
  return infoOf(type).spec || isNative(lookupInMro(type, "__buffer__")!) ? (value as unknown as Exporter) : undefined;
}

/** The memoryview that a class written in Python gives, or `undefined` when it has no `__buffer__`. */
export function requestView(value: Value, flags: number): Value | undefined {
  const view = special(value, "__buffer__")?.(value, flags);
  if (view !== undefined && typeName(view) !== "memoryview")
    throw typeError("__buffer__ returned non-memoryview object");
  return view;
}

function borrow(value: Value, flags: number): Uint8Array | undefined {
  const direct = nativeExporter(value);
  if (direct !== undefined) return flags === WRITABLE && !direct.writable ? undefined : direct.exportBytes();
  if (!isLinked(PyMemoryView)) return undefined;
  const view = requestView(value, flags);
  if (view === undefined) return undefined;
  const data = borrow(view, flags);
  if (!isNative(lookupInMro(typeOf(value), "__release_buffer__") ?? null))
    special(value, "__release_buffer__")?.(value, view);
  return data;
}

export function isBuffer(value: Value): boolean {
  return lookupInMro(typeOf(value), "__buffer__") !== undefined;
}

/** The memory of any bytes-like object. It is not a copy: do not change it, or keep it while Python code runs. */
export function bufferOf(value: Value): Uint8Array | undefined {
  return borrow(value, 0);
}

/** A copy of a buffer's bytes. Unlike `bufferOf`, it accepts a view that is not contiguous. */
export function copyOfBuffer(value: Value): Uint8Array | undefined {
  return nativeExporter(value)?.copyBytes?.() ?? bufferOf(value)?.slice();
}

export function requireBuffer(value: Value): Uint8Array {
  const data = borrow(value, 0);
  if (data === undefined) throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
  return data;
}

/** @param what The argument as the message names it: `readinto() argument`. */
export function writableBuffer(value: Value, what = "argument"): Uint8Array {
  const data = borrow(value, WRITABLE);
  if (data === undefined) throw typeError(`${what} must be read-write bytes-like object, not ${typeName(value)}`);
  return data;
}

export function beforeResize(owner: Exporter, message = "Existing exports of data: object cannot be re-sized"): void {
  const { exports } = owner;
  if (exports === undefined) return;
  if (exports.pins > 0) throw newError(bufferErrorType, message);
  exports.stale = true;
  owner.exports = undefined;
}
