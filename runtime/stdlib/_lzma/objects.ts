// `LZMACompressor` and `LZMADecompressor`, in their three formats.
import { builtinType, constructor, field, index, type PyType, type Value, valueError } from "../../core/index.ts";
import { type Feed, Sink, type Steps } from "../_compressing/bytes.ts";
import {
  Compressor,
  compressorMembers,
  Decompressor,
  decompressorMembers,
  type Encoder,
} from "../_compressing/objects.ts";
import { joinBytes, NO_BYTES } from "../_io/byte-arrays.ts";
import { cInt } from "../_io/errors.ts";
import { CHECKS, isSupported } from "./checks.ts";
import { checkFormat, checkOptions, lzmaError } from "./errors.ts";
import {
  decodeChain,
  DELTA,
  describedChain,
  encodeChain,
  type Filter,
  LZMA1,
  LZMA2,
  type LzmaFilter,
  presetFilter,
  storedFilter,
  storedProperties,
  unsigned,
} from "./filters.ts";
import { areValid, unpackProperties } from "./model.ts";
import { decodeLzma1 } from "./streams.ts";
import { decodeXz, MAGIC, type Reading, XzEncoder } from "./xz.ts";

export const FORMATS = { FORMAT_AUTO: 0, FORMAT_XZ: 1, FORMAT_ALONE: 2, FORMAT_RAW: 3 };
export const UNKNOWN_CHECK = 16;

/** For the formats that have no blocks. */
function wholeEncoder(header: Uint8Array, chain: Filter[]): Encoder {
  const pending = new Sink();
  return {
    write: (data) => (pending.bytes(data), NO_BYTES),
    finish: () => joinBytes([header, encodeChain(chain, pending.take())]),
  };
}

function encoderFor(format: number, check: number, preset: Value, filters: Value): Encoder {
  if (format !== FORMATS.FORMAT_XZ && check !== -1 && check !== CHECKS.CHECK_NONE)
    throw lzmaError("Integrity checks are only supported by FORMAT_XZ");
  if (preset !== null && filters !== null) throw valueError("Cannot specify both preset and filter chain");
  const level = unsigned(preset ?? 6);
  if (format === FORMATS.FORMAT_RAW) {
    if (filters === null) throw valueError("Must specify filters for FORMAT_RAW");
    return wholeEncoder(NO_BYTES, describedChain(filters));
  }
  if (format !== FORMATS.FORMAT_XZ && format !== FORMATS.FORMAT_ALONE)
    throw valueError(`Invalid container format: ${format}`);
  const isXz = format === FORMATS.FORMAT_XZ;
  const chain = filters === null ? [presetFilter(isXz ? LZMA2 : LZMA1, level)] : describedChain(filters);
  if (isXz) {
    if (check !== -1 && !isSupported(check)) throw lzmaError("Unsupported integrity check");
    checkOptions(chain.at(-1)!.id === LZMA2);
    return new XzEncoder(chain, check === -1 ? CHECKS.CHECK_CRC64 : check);
  }
  if (chain[0].id !== LZMA1) throw valueError("Invalid filter chain for FORMAT_ALONE - must be a single LZMA1 filter");
  const unknownSize = new Uint8Array(8).fill(0xff);
  return wholeEncoder(joinBytes([storedProperties(chain[0]), unknownSize]), chain);
}

class LzmaCompressor extends Compressor {
  get cls(): PyType {
    return compressorType;
  }
}

function newCompressor(
  _cls: PyType,
  format: Value = 1,
  check: Value = -1,
  preset: Value = null,
  filters: Value = null,
): Value {
  return new LzmaCompressor(encoderFor(cInt(format), cInt(check), preset, filters));
}

export const compressorType: PyType = builtinType(
  "_lzma.LZMACompressor",
  () => ({
    final: true,
    members: [{ __new__: constructor("format?, check?, preset?, filters?", newCompressor) }, compressorMembers()],
  }),
  LzmaCompressor,
);

/** The format has no signature, so when it is a guess, only the usual sizes of history pass for it. */
function* decodeAlone(feed: Feed, reading: Reading, isGuess: boolean): Steps {
  checkFormat(areValid(unpackProperties(yield* feed.peek())));
  reading.check = CHECKS.CHECK_NONE;
  const filter = storedFilter(LZMA1, yield* feed.take(5)) as LzmaFilter;
  checkFormat(!isGuess || /^(11?0*|1{32})$/.test(filter.history.toString(2)));
  const digits = yield* feed.take(8);
  const size = digits.every((byte) => byte === 0xff)
    ? Infinity
    : digits.reduceRight((sum, byte) => sum * 256 + byte, 0);
  checkFormat(!isGuess || size === Infinity || size < 2 ** 38);
  reading.admit([filter]);
  yield* decodeLzma1(feed, filter, size);
}

class LzmaDecompressor extends Decompressor implements Reading {
  format = FORMATS.FORMAT_AUTO;
  chain: Filter[] = [];
  check = UNKNOWN_CHECK;
  memory = Infinity;

  get cls(): PyType {
    return decompressorType;
  }

  admit(chain: Filter[]): void {
    if (chain.some((filter) => filter.id !== DELTA && filter.history > this.memory))
      throw lzmaError("Memory usage limit exceeded");
  }

  *decode(): Steps {
    const { format, feed } = this;
    const isGuess = format === FORMATS.FORMAT_AUTO;
    if (format === FORMATS.FORMAT_RAW) yield* decodeChain(this.chain, feed);
    else if (isGuess ? (yield* feed.peek()) === MAGIC[0] : format === FORMATS.FORMAT_XZ) yield* decodeXz(feed, this);
    else yield* decodeAlone(feed, this, isGuess);
  }
}

function newDecompressor(_cls: PyType, given: Value = 0, memory: Value = null, filters: Value = null): Value {
  const self = new LzmaDecompressor();
  const format = (self.format = cInt(given));
  const isRaw = format === FORMATS.FORMAT_RAW;
  if (memory !== null && isRaw) throw valueError("Cannot specify memory limit with FORMAT_RAW");
  if (memory !== null) self.memory = Number(index(memory));
  if (isRaw === (filters === null))
    throw valueError(isRaw ? "Must specify filters for FORMAT_RAW" : "Cannot specify filters except with FORMAT_RAW");
  if (!Object.values(FORMATS).includes(format)) throw valueError(`Invalid container format: ${format}`);
  if (isRaw) self.chain = describedChain(filters);
  if (isRaw || format === FORMATS.FORMAT_ALONE) self.check = CHECKS.CHECK_NONE;
  return self;
}

export const decompressorType: PyType = builtinType(
  "_lzma.LZMADecompressor",
  () => ({
    final: true,
    members: [
      {
        __new__: constructor("format?, memlimit?, filters?", newDecompressor),
        check: field((self: LzmaDecompressor) => self.check),
      },
      decompressorMembers(),
    ],
  }),
  LzmaDecompressor,
);
