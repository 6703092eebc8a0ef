// The `zlib` module.
import { computed, func, getattr, index, linked, nativeModule, type Value } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { compress, newCompressor } from "./compressor.ts";
import { bufferingDecompressorType, decompress, newDecompressor } from "./decompressor.ts";
import { zlibErrorType } from "./stream.ts";

const ADLER_MODULUS = 65521;

function adler32(source: Value, initial: Value = 1): number {
  const data = requireBuffer(source);
  const start = Number(BigInt.asUintN(32, BigInt(index(initial))));
  let low = (start & 0xffff) % ADLER_MODULUS;
  let high = (start >>> 16) % ADLER_MODULUS;
  for (let at = 0; at < data.length; at++) {
    low = (low + data[at]) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 65536 + low;
}

export default nativeModule("zlib", () =>
  linked({
    error: zlibErrorType,
    compress: func("data, /, level?, wbits?", compress),
    decompress: func("data, /, wbits?, bufsize?", decompress),
    compressobj: func("level?, method?, wbits?, memLevel?, strategy?, zdict?", newCompressor),
    decompressobj: func("wbits?, zdict?", newDecompressor),
    _ZlibDecompressor: bufferingDecompressorType,
    adler32: func("data, value?, /", adler32),
    crc32: computed(() => getattr(importModule("binascii"), "crc32")),
    ZLIB_VERSION: "1.3.2",
    ZLIB_RUNTIME_VERSION: "1.3.2",
    __version__: "1.0",
    MAX_WBITS: 15,
    DEFLATED: 8,
    DEF_MEM_LEVEL: 8,
    DEF_BUF_SIZE: 16384,
    Z_NO_COMPRESSION: 0,
    Z_BEST_SPEED: 1,
    Z_BEST_COMPRESSION: 9,
    Z_DEFAULT_COMPRESSION: -1,
    Z_DEFAULT_STRATEGY: 0,
    Z_FILTERED: 1,
    Z_HUFFMAN_ONLY: 2,
    Z_RLE: 3,
    Z_FIXED: 4,
    Z_NO_FLUSH: 0,
    Z_PARTIAL_FLUSH: 1,
    Z_SYNC_FLUSH: 2,
    Z_FULL_FLUSH: 3,
    Z_FINISH: 4,
    Z_BLOCK: 5,
    Z_TREES: 6,
  }),
);
