// Driving one zlib stream. pako is used because it compresses to the very bytes of zlib, which Node's own copy does not.
import {
  Z_BUF_ERROR,
  Z_DATA_ERROR,
  Z_NEED_DICT,
  Z_OK,
  Z_STREAM_END,
  Z_STREAM_ERROR,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateSetDictionary,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateSetDictionary,
  ZStream,
  type Z_FlushMode,
  type Z_Strategy,
} from "pako";
import { builtinType, newError, type PyException, type PyType } from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { joinBytes } from "../_io/byte-arrays.ts";

export const zlibErrorType: PyType = builtinType("zlib.error", () => ({ bases: [exceptionType] }));

export function zlibError(status: number, activity: string, stream?: ZStream): PyException {
  const general = {
    [Z_BUF_ERROR]: "incomplete or truncated stream",
    [Z_STREAM_ERROR]: "inconsistent stream state",
    [Z_DATA_ERROR]: "invalid input data",
  }[status];
  const reason = status === Z_DATA_ERROR ? stream?.msg || general : general;
  return newError(zlibErrorType, `Error ${status} while ${activity}${reason ? `: ${reason}` : ""}`);
}

/** Gives `undefined` for a bad option. */
export function startDeflating(
  level: number,
  method: number,
  bits: number,
  memory: number,
  strategy: number,
): ZStream | undefined {
  const stream = new ZStream();
  return zlibDeflateInit2(stream, level, method, bits, memory, strategy as Z_Strategy, true) === Z_OK
    ? stream
    : undefined;
}

export function startInflating(bits: number): ZStream | undefined {
  const stream = new ZStream();
  return zlibInflateInit2(stream, bits) === Z_OK ? stream : undefined;
}

export function primeDeflating(stream: ZStream, dictionary: Uint8Array): boolean {
  return zlibDeflateSetDictionary(stream, dictionary) === Z_OK;
}

export function primeInflating(stream: ZStream, dictionary: Uint8Array): void {
  const status = zlibInflateSetDictionary(stream, dictionary);
  if (status !== Z_OK) throw zlibError(status, "setting zdict", stream);
}

export interface Progress {
  readonly output: Uint8Array;
  readonly status: number;
  /** The input that was not used. It is not a copy. */
  readonly rest: Uint8Array;
}

/** In kilobytes. They are CPython's, because the room for output decides where uncompressed blocks end. */
const BLOCK_SIZES = [32, 64, 256, 1024, 4096, 8192, 16384];

let firstBlock: Uint8Array<ArrayBuffer> | undefined;

function pump(stream: ZStream, input: Uint8Array, limit: number, step: () => number): Progress {
  Object.assign(stream, { input, next_in: 0, avail_in: input.length });
  const blocks: Uint8Array[] = [];
  for (let room = limit; ;) {
    const size = (BLOCK_SIZES[blocks.length] ?? 16384) * 1024;
    stream.output = blocks.length === 0 ? (firstBlock ??= new Uint8Array(size)) : new Uint8Array(Math.min(size, room));
    stream.next_out = 0;
    stream.avail_out = Math.min(size, room);
    const status = step();
    blocks.push(stream.output.subarray(0, stream.next_out));
    room -= stream.next_out;
    if (stream.avail_out > 0 || room === 0 || (status !== Z_OK && status !== Z_BUF_ERROR))
      return { output: joinBytes(blocks), status, rest: input.subarray(stream.next_in) };
  }
}

export function deflateSome(stream: ZStream, input: Uint8Array, flush: number): Progress {
  return pump(stream, input, Infinity, () => zlibDeflate(stream, flush as Z_FlushMode));
}

export function inflateSome(stream: ZStream, input: Uint8Array, limit: number, dictionary?: Uint8Array): Progress {
  const step = (): number => zlibInflate(stream, 2);
  return pump(stream, input, limit, () => {
    const status = step();
    if (status !== Z_NEED_DICT || dictionary === undefined) return status;
    primeInflating(stream, dictionary);
    return step();
  });
}

export function isFailure(status: number): boolean {
  return status !== Z_OK && status !== Z_BUF_ERROR && status !== Z_STREAM_END;
}

/** A copy of a stream and all that it refers to, with the same sharing. */
export function deepCopy<Part>(part: Part, copies = new Map<unknown, unknown>()): Part {
  if (typeof part !== "object" || part === null) return part;
  if (!copies.has(part)) {
    const copy = ArrayBuffer.isView(part)
      ? structuredClone(part)
      : (Object.create(Object.getPrototypeOf(part) as object) as object);
    copies.set(part, copy);
    if (!ArrayBuffer.isView(part))
      for (const [key, value] of Object.entries(part)) Reflect.set(copy, key, deepCopy<unknown>(value, copies));
  }
  return copies.get(part) as Part;
}
