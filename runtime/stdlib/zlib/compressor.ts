// Compressing.
import { Z_FINISH, Z_NO_FLUSH, Z_STREAM_END, Z_STREAM_ERROR, type ZStream } from "pako";
import {
  builtinType,
  linked,
  method,
  newError,
  PyObject,
  type PyType,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bytesOf, requireBuffer } from "../../types/bytes/bytes.ts";
import { NO_BYTES } from "../_io/byte-arrays.ts";
import { cInt } from "../_io/errors.ts";
import {
  deepCopy,
  deflateSome,
  isFailure,
  primeDeflating,
  startDeflating,
  zlibError,
  zlibErrorType,
} from "./stream.ts";

export function compress(source: Value, level: Value = -1, bits: Value = 15): Value {
  const data = requireBuffer(source);
  const stream = startDeflating(cInt(level), 8, cInt(bits), 8, 0);
  if (stream === undefined) throw newError(zlibErrorType, "Bad compression level");
  return bytesOf(deflateSome(stream, data, Z_FINISH).output);
}

class Compressor extends PyObject {
  /** `undefined` once it has finished. */
  declare stream: ZStream | undefined;

  constructor(stream: ZStream) {
    super();
    this.stream = stream;
  }

  get cls(): PyType {
    return compressorType;
  }

  run(data: Uint8Array, flush: number, activity: string): Value {
    if (this.stream === undefined) throw zlibError(Z_STREAM_ERROR, activity);
    const { output, status } = deflateSome(this.stream, data, flush);
    if (isFailure(status)) throw zlibError(status, activity);
    if (status === Z_STREAM_END) this.stream = undefined;
    return bytesOf(output);
  }
}

export function newCompressor(
  level: Value = -1,
  kind: Value = 8,
  bits: Value = 15,
  memory: Value = 8,
  strategy: Value = 0,
  dictionary?: Value,
): Value {
  const stream = startDeflating(cInt(level), cInt(kind), cInt(bits), cInt(memory), cInt(strategy));
  if (stream === undefined) throw valueError("Invalid initialization option");
  if (dictionary !== undefined && !primeDeflating(stream, requireBuffer(dictionary)))
    throw valueError("Invalid dictionary");
  return new Compressor(stream);
}

function copy({ stream }: Compressor): Value {
  if (stream === undefined) throw valueError("Cannot copy flushed objects.");
  return new Compressor(deepCopy(stream));
}

const compressorType: PyType = builtinType(
  "zlib.Compress",
  () => ({
    final: true,
    members: linked({
      compress: method("data, /", (self: Compressor, data: Value) =>
        self.run(requireBuffer(data), Z_NO_FLUSH, "compressing data"),
      ),
      flush: method("mode?, /", (self: Compressor, mode: Value = Z_FINISH) =>
        cInt(mode) === Z_NO_FLUSH ? bytesOf(NO_BYTES) : self.run(NO_BYTES, cInt(mode), "flushing"),
      ),
      copy: method("", copy),
      __copy__: method("", copy),
      __deepcopy__: method("memo, /", copy),
    }),
  }),
  Compressor,
);
