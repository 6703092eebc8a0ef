// Incremental decoders and encoders for text files. The common encodings need no Python object.
import { decode, encode } from "../../codecs/index.ts";
import {
  callMethod,
  findattr,
  index,
  type Int,
  isTuple,
  newError,
  strValue,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { lookupErrorType } from "../../exceptions/types.ts";
import { importIfIncluded } from "../../modules/index.ts";
import { bytesOf, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { joinBytes, NO_BYTES } from "./byte-arrays.ts";

/** The bytes that are held back, and the rest of the state as a number. */
export type DecoderState = readonly [held: Uint8Array, flags: Int];

export interface Decoder {
  /** Must not keep `data`. */
  decode(data: Uint8Array, final: boolean): string;
  getState(): DecoderState;
  setState(state: DecoderState): void;
  reset(): void;
}

export interface Encoder {
  encode(text: string): Uint8Array;
  /** Only the start of a file gets a byte order mark. */
  restart(isAtStart: boolean): void;
}

export type SimpleEncoding = "utf-8" | "ascii" | "latin-1";

export function simpleEncoding(name: string): SimpleEncoding | undefined {
  if (/^utf[-_]?8$/i.test(name)) return "utf-8";
  if (/^(us[-_])?ascii$/i.test(name)) return "ascii";
  return /^(latin|iso[-_]?8859)[-_]?1$/i.test(name) ? "latin-1" : undefined;
}

/** How many bytes at the end are the start of a UTF-8 sequence that is not complete. */
function unfinishedLength(data: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= data.length; count++) {
    const byte = data[data.length - count];
    if (byte < 0x80 || byte > 0xf4) return 0;
    if (byte >= 0xc0) return byte >= 0xc2 && count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

function simpleDecoder(encoding: SimpleEncoding, errors: string): Decoder {
  let held = NO_BYTES;
  return {
    decode(data, final) {
      const input = held.length > 0 ? joinBytes([held, data]) : data;
      const end = input.length - (final || encoding !== "utf-8" ? 0 : unfinishedLength(input));
      const text = decode(input.subarray(0, end), encoding, errors);
      held = end === input.length ? NO_BYTES : input.slice(end);
      return text;
    },
    getState: () => [held, 0],
    setState: (state) => void (held = state[0]),
    reset: () => void (held = NO_BYTES),
  };
}

export function decodedText(result: Value): string {
  const text = strValue(result);
  if (text === undefined) throw typeError(`decoder should return a string result, not '${typeName(result)}'`);
  return text;
}

export function decoderState(state: Value): DecoderState {
  if (!isTuple(state) || state.length !== 2) throw typeError("illegal decoder state");
  if (state[0] instanceof PyBytes) return [requireBuffer(state[0]), index(state[1])];
  throw typeError(`illegal decoder state: the first item should be a bytes object, not '${typeName(state[0])}'`);
}

export function pythonDecoder(decoder: Value): Decoder {
  return {
    decode: (data, final) => decodedText(callMethod(decoder, "decode", bytesOf(data.slice()), final)),
    getState: () => decoderState(callMethod(decoder, "getstate")),
    setState: ([held, flags]) => callMethod(decoder, "setstate", tuple([bytesOf(held), flags])),
    reset: () => callMethod(decoder, "reset"),
  };
}

export function lookUpTextCodec(encoding: string): Value {
  const codec = callMethod(importIfIncluded("_codecs"), "lookup", encoding);
  if (truth(findattr(codec, "_is_text_encoding") ?? true)) return codec;
  throw newError(lookupErrorType, `'${encoding}' is not a text encoding`);
}

export function newDecoder(encoding: string, errors: string): Decoder {
  const simple = simpleEncoding(encoding);
  if (simple) return simpleDecoder(simple, errors);
  return pythonDecoder(callMethod(lookUpTextCodec(encoding), "incrementaldecoder", errors));
}

export function newEncoder(encoding: string, errors: string): Encoder {
  const simple = simpleEncoding(encoding);
  if (simple) return { encode: (text) => encode(text, simple, errors), restart() {} };
  const encoder = callMethod(lookUpTextCodec(encoding), "incrementalencoder", errors);
  return {
    encode(text) {
      const result = callMethod(encoder, "encode", text);
      if (result instanceof PyBytes) return requireBuffer(result);
      throw typeError(`encoder should return a bytes object, not '${typeName(result)}'`);
    },
    restart: (isAtStart) => (isAtStart ? callMethod(encoder, "reset") : callMethod(encoder, "setstate", 0)),
  };
}
