// The compressor and decompressor objects that `bz2` and `lzma` share the behaviour of.
import { field, type Members, method, newError, PyObject, toSize, type Value, valueError } from "../../core/index.ts";
import { eofErrorType } from "../../exceptions/types.ts";
import { bytesOf, requireBuffer } from "../../types/bytes/bytes.ts";
import { joinBytes, NO_BYTES } from "../_io/byte-arrays.ts";
import { refusePickling } from "../_io/errors.ts";
import { Feed, type Steps } from "./bytes.ts";

export interface Encoder {
  write(data: Uint8Array): Uint8Array;
  finish(): Uint8Array;
}

export abstract class Compressor extends PyObject {
  /** Dropped by `flush`. */
  declare encoder: Encoder | undefined;

  constructor(encoder: Encoder) {
    super();
    this.encoder = encoder;
  }
}

function compress({ encoder }: Compressor, source: Value): Value {
  const data = requireBuffer(source);
  if (encoder === undefined) throw valueError("Compressor has been flushed");
  return bytesOf(encoder.write(data));
}

function flush(self: Compressor): Value {
  const { encoder } = self;
  if (encoder === undefined) throw valueError("Repeated call to flush()");
  self.encoder = undefined;
  return bytesOf(encoder.finish());
}

export const compressorMembers = (): Members => ({
  compress: method("data, /", compress),
  flush: method("", flush),
  __getstate__: method("", refusePickling),
});

export abstract class Decompressor extends PyObject {
  readonly feed = new Feed();
  readonly steps = this.decode();
  /** Output that a limit held back. */
  held = NO_BYTES;
  needsInput = true;
  isAtEnd = false;
  /** What ended it, to be raised again. */
  failure: unknown;

  abstract decode(): Steps;
}

function decompress(self: Decompressor, source: Value, most: Value = -1): Value {
  const [data, limit] = [requireBuffer(source), toSize(most)];
  if (self.isAtEnd) throw newError(eofErrorType, "End of stream already reached");
  if (self.failure !== undefined) throw self.failure;
  self.feed.add(data);
  const parts: Uint8Array[] = [];
  self.needsInput = false;
  for (let room = limit < 0 ? Infinity : limit; !self.needsInput && !self.isAtEnd;) {
    parts.push(self.held.subarray(0, room));
    self.held = self.held.subarray(room);
    room -= parts.at(-1)!.length;
    if (self.held.length > 0) break;
    try {
      const { done = false, value } = self.steps.next();
      [self.isAtEnd, self.needsInput, self.held] = [done, !done && value === undefined, value ?? NO_BYTES];
    } catch (error) {
      throw (self.failure = error);
    }
  }
  return bytesOf(joinBytes(parts));
}

export const decompressorMembers = (): Members => ({
  decompress: method("data, max_length?", decompress),
  eof: field((self: Decompressor) => self.isAtEnd),
  needs_input: field((self: Decompressor) => self.needsInput),
  unused_data: field(({ isAtEnd, feed }: Decompressor) => bytesOf(isAtEnd ? feed.data.slice(feed.at) : NO_BYTES)),
  __getstate__: method("", refusePickling),
});
