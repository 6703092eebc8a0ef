// The `_bz2` module.
import { builtinType, constructor, nativeModule, type PyType, type Value, valueError } from "../../core/index.ts";
import type { Steps } from "../_compressing/bytes.ts";
import { Compressor, compressorMembers, Decompressor, decompressorMembers } from "../_compressing/objects.ts";
import { cInt } from "../_io/errors.ts";
import { decodeBzip2 } from "./decoder.ts";
import { Bzip2Encoder } from "./encoder.ts";

class Bzip2Compressor extends Compressor {
  get cls(): PyType {
    return compressorType;
  }
}

function newCompressor(_cls: PyType, given: Value = 9): Value {
  const level = cInt(given);
  if (level < 1 || level > 9) throw valueError("compresslevel must be between 1 and 9");
  return new Bzip2Compressor(new Bzip2Encoder(level));
}

const compressorType: PyType = builtinType(
  "_bz2.BZ2Compressor",
  () => ({ final: true, members: [{ __new__: constructor("compresslevel?, /", newCompressor) }, compressorMembers()] }),
  Bzip2Compressor,
);

class Bzip2Decompressor extends Decompressor {
  get cls(): PyType {
    return decompressorType;
  }

  decode(): Steps {
    return decodeBzip2(this.feed);
  }
}

const decompressorType: PyType = builtinType(
  "_bz2.BZ2Decompressor",
  () => ({
    final: true,
    members: [{ __new__: constructor("", () => new Bzip2Decompressor()) }, decompressorMembers()],
  }),
  Bzip2Decompressor,
);

export default nativeModule("_bz2", () => ({ BZ2Compressor: compressorType, BZ2Decompressor: decompressorType }));
