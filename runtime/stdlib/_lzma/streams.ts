// The two ways in which LZMA's symbols make a stream: as one run (LZMA1), or in chunks (LZMA2).
import { type Feed, Sink, type Steps } from "../_compressing/bytes.ts";
import { checkData } from "./errors.ts";
import type { LzmaFilter } from "./filters.ts";
import { Matcher } from "./matcher.ts";
import { areValid, END_DISTANCE, LONGEST_MATCH, Model, packProperties, unpackProperties } from "./model.ts";
import { RANGE_HEADER, SymbolDecoder } from "./symbol-decoder.ts";
import { SymbolEncoder } from "./symbol-encoder.ts";

/** No symbol takes more input. */
const LONGEST_SYMBOL = 21;
const PIECE = 1 << 16;
const LARGEST_CHUNK = 1 << 21;

// The first byte of a chunk. Each packed kind resets what those before it do, and more.
const STORED_AFRESH = 1;
const STORED = 2;
const PACKED = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_HISTORY = 0xe0;

/** Near the end of the input, a symbol is tried on a copy of the state. */
function tryStep(decoder: SymbolDecoder): ReturnType<SymbolDecoder["step"]> {
  if (decoder.input.length - decoder.at >= LONGEST_SYMBOL) return decoder.step();
  const { model, at, range, code } = decoder;
  decoder.model = model.copy();
  const outcome = decoder.step();
  if (outcome === "starved") Object.assign(decoder, { model, at, range, code });
  return outcome;
}

/** @param size Infinity if only a marker ends it. */
export function* decodeLzma1(feed: Feed, filter: LzmaFilter, size: number): Steps {
  const decoder = new SymbolDecoder(filter.history);
  decoder.model = new Model(filter);
  decoder.start(yield* feed.take(RANGE_HEADER));
  // The coder's value is zero when nothing follows, not even a marker.
  const isComplete = (): boolean => decoder.position === size && decoder.code === 0;
  for (let outcome = "more"; outcome !== "end" && !isComplete();) {
    if (outcome === "starved") yield;
    [decoder.input, decoder.at] = [feed.data, feed.at];
    const pause = Math.min(decoder.position + PIECE, size);
    do outcome = tryStep(decoder);
    while (outcome === "more" && decoder.position < pause);
    feed.at = decoder.at;
    checkData(decoder.position <= size && (outcome !== "end" || size === Infinity || decoder.position === size));
    yield decoder.take();
  }
}

export function* decodeLzma2(feed: Feed, history: number): Steps {
  const decoder = new SymbolDecoder(history);
  for (let isFirst = true, least = NEW_PROPERTIES; ; isFirst = false) {
    const [kind] = yield* feed.take(1);
    if (kind === 0) return;
    const isAfresh = kind === STORED_AFRESH || kind >= NEW_HISTORY;
    if (isAfresh) [decoder.position, least] = [0, NEW_PROPERTIES];
    checkData((isAfresh || !isFirst) && (kind <= STORED || kind >= least));
    const header = yield* feed.take(kind <= STORED ? 2 : kind < NEW_PROPERTIES ? 4 : 5);
    const size = (header[0] << 8) + header[1] + 1;
    if (kind <= STORED) decoder.store(yield* feed.take(size));
    else {
      least = PACKED;
      const properties = kind >= NEW_PROPERTIES ? unpackProperties(header[4]) : decoder.model.properties;
      checkData(areValid(properties));
      if (kind >= NEW_STATE) decoder.model = new Model(properties);
      decoder.start((decoder.input = yield* feed.take((header[2] << 8) + header[3] + 1)));
      decoder.at = RANGE_HEADER;
      const end = decoder.position + ((kind & 0x1f) << 16) + size;
      while (decoder.position < end) checkData(decoder.step() === "more");
      checkData(decoder.position === end && decoder.at === decoder.input.length);
    }
    yield decoder.take();
  }
}

export function encodeLzma1(data: Uint8Array, filter: LzmaFilter): Uint8Array {
  const model = new Model(filter);
  const [encoder, matcher] = [new SymbolEncoder(model), new Matcher(data, filter.history)];
  while (matcher.position < data.length) matcher.step(encoder, model.distances);
  encoder.match(data.length, END_DISTANCE, 2);
  return encoder.finish();
}

export function encodeLzma2(data: Uint8Array, filter: LzmaFilter): Uint8Array {
  const [sink, matcher] = [new Sink(), new Matcher(data, filter.history)];
  const pair = (size: number): number[] => [(size - 1) >> 8, size - 1];
  for (let kind = NEW_HISTORY, model = new Model(filter); matcher.position < data.length;) {
    const [encoder, start] = [new SymbolEncoder(model), matcher.position];
    const end = Math.min(data.length, start + LARGEST_CHUNK - LONGEST_MATCH);
    while (matcher.position < end && encoder.sink.size < PIECE - 2 * LONGEST_SYMBOL)
      matcher.step(encoder, model.distances);
    const [packed, size] = [encoder.finish(), matcher.position - start];
    if (packed.length < size) {
      sink.bytes([kind | ((size - 1) >> 16), ...pair(size), ...pair(packed.length)]);
      sink.bytes(kind >= NEW_PROPERTIES ? [packProperties(filter)] : []).bytes(packed);
      kind = PACKED;
    } else {
      sink.bytes([start === 0 ? STORED_AFRESH : STORED, ...pair(size)]).bytes(data.subarray(start, start + size));
      [kind, model] = [NEW_PROPERTIES, new Model(filter)];
    }
  }
  return sink.bytes([0]).take();
}
