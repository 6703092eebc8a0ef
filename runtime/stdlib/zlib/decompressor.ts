// Decompressing.
import { Z_BUF_ERROR, Z_OK, Z_STREAM_END, Z_STREAM_ERROR, type ZStream } from "pako";
import {
  builtinType,
  constructor,
  getter,
  linked,
  method,
  newError,
  PyObject,
  type PyType,
  toSize,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { eofErrorType } from "../../exceptions/types.ts";
import { bufferOf, bytesOf, requireBuffer } from "../../types/bytes/bytes.ts";
import { joinBytes, NO_BYTES } from "../_io/byte-arrays.ts";
import { cInt } from "../_io/errors.ts";
import { deepCopy, inflateSome, isFailure, primeInflating, startInflating, zlibError } from "./stream.ts";

export function decompress(source: Value, bits: Value = 15, size: Value = 0): Value {
  const data = requireBuffer(source);
  if (toSize(size) < 0) throw valueError("bufsize must be non-negative");
  const stream = startInflating(cInt(bits));
  if (stream === undefined) throw zlibError(Z_STREAM_ERROR, "preparing to decompress data");
  const { output, status } = inflateSome(stream, data, Infinity);
  if (status !== Z_STREAM_END) throw zlibError(status === Z_OK ? Z_BUF_ERROR : status, "decompressing data", stream);
  return bytesOf(output);
}

abstract class Inflater extends PyObject {
  declare stream: ZStream;
  declare dictionary: Uint8Array | undefined;
  /** What follows the end of the stream. */
  unused = NO_BYTES;
  /** What the limit on the output left unread. */
  unread = NO_BYTES;
  isAtEnd = false;

  start(bits: Value = 15, given?: Value): this {
    const stream = startInflating(cInt(bits));
    if (stream === undefined) throw valueError("Invalid initialization option");
    this.stream = stream;
    this.dictionary = given === undefined ? undefined : bufferOf(given);
    if (given !== undefined && !this.dictionary) throw typeError("zdict argument must support the buffer protocol");
    // A raw stream never asks for its dictionary.
    if (this.dictionary && cInt(bits) < 0) primeInflating(stream, this.dictionary);
    return this;
  }

  run(data: Uint8Array, limit: number): [output: Uint8Array, status: number] {
    const { output, status, rest } = inflateSome(this.stream, data, limit, this.dictionary);
    this.isAtEnd ||= status === Z_STREAM_END;
    this.unread = this.isAtEnd ? NO_BYTES : rest.slice();
    if (this.isAtEnd) this.unused = joinBytes([this.unused, rest]);
    return [output, status];
  }

  runChecked(data: Uint8Array, limit: number): Uint8Array {
    const [output, status] = this.run(data, limit);
    if (isFailure(status)) throw zlibError(status, "decompressing data", this.stream);
    return output;
  }
}

class Decompressor extends Inflater {
  isClosed = false;

  get cls(): PyType {
    return decompressorType;
  }
}

export function newDecompressor(bits?: Value, dictionary?: Value): Value {
  return new Decompressor().start(bits, dictionary);
}

function copy(self: Decompressor): Value {
  if (self.isClosed) throw valueError("Inconsistent stream state");
  return Object.assign(new Decompressor(), self, { stream: deepCopy(self.stream) });
}

const decompressorType: PyType = builtinType(
  "zlib.Decompress",
  () => ({
    final: true,
    members: linked({
      decompress: method("data, /, max_length?", (self: Decompressor, source: Value, limit: Value = 0) => {
        const data = requireBuffer(source);
        if (toSize(limit) < 0) throw valueError("max_length must be non-negative");
        return bytesOf(self.runChecked(data, toSize(limit) || Infinity));
      }),
      flush: method("length?, /", (self: Decompressor, size: Value = 1) => {
        if (toSize(size) <= 0) throw valueError("length must be greater than zero");
        const [output] = self.run(self.unread, Infinity);
        self.isClosed = self.isAtEnd;
        return bytesOf(output);
      }),
      copy: method("", copy),
      __copy__: method("", copy),
      __deepcopy__: method("memo, /", copy),
      unused_data: getter((self: Decompressor) => bytesOf(self.unused)),
      unconsumed_tail: getter((self: Decompressor) => bytesOf(self.unread)),
      eof: getter((self: Decompressor) => self.isAtEnd),
    }),
  }),
  Decompressor,
);

/** What `gzip` reads through. It keeps the unread input itself. */
class BufferingDecompressor extends Inflater {
  needsInput = true;

  get cls(): PyType {
    return bufferingDecompressorType;
  }
}

function decompressBuffered(self: BufferingDecompressor, source: Value, limitValue: Value = -1): Value {
  const [data, limit] = [requireBuffer(source), toSize(limitValue)];
  if (self.isAtEnd) throw newError(eofErrorType, "End of stream already reached");
  const output = self.runChecked(
    data.length === 0 ? self.unread : joinBytes([self.unread, data]),
    limit < 0 ? Infinity : limit,
  );
  self.needsInput = !self.isAtEnd && self.unread.length === 0 && output.length !== limit;
  return bytesOf(output);
}

export const bufferingDecompressorType: PyType = builtinType(
  "zlib._ZlibDecompressor",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("wbits?, zdict?", (_cls: PyType, bits?: Value, dictionary?: Value) =>
        new BufferingDecompressor().start(bits, dictionary),
      ),
      decompress: method("data, max_length?", decompressBuffered),
      unused_data: getter((self: BufferingDecompressor) => bytesOf(self.unused)),
      needs_input: getter((self: BufferingDecompressor) => self.needsInput),
      eof: getter((self: BufferingDecompressor) => self.isAtEnd),
    }),
  }),
  BufferingDecompressor,
);
