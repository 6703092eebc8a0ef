// Reading a bzip2 stream.
import { notImplementedError } from "../../core/index.ts";
import { type Feed, Sink, type Steps } from "../_compressing/bytes.ts";
import { ioError } from "../_io/errors.ts";
import {
  BLOCK_MARKER,
  BLOCK_UNIT,
  blockCrc,
  canonicalOrder,
  combinedCrc,
  END_MARKER,
  GROUP,
  LONGEST_CODE,
  promote,
  SIGNATURE,
} from "./format.ts";

function check(isRight: boolean): void {
  if (!isRight) throw ioError("Invalid data stream");
}

class Bits {
  readonly #feed: Feed;
  #pool = 0;
  #count = 0;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  get available(): number {
    return this.#count + 8 * this.#feed.left;
  }

  /** At most 24 bits, which must be there. */
  peek(count: number): number {
    const feed = this.#feed;
    for (; this.#count < count; this.#count += 8) this.#pool = (this.#pool << 8) | feed.data[feed.at++];
    return (this.#pool >>> (this.#count - count)) & ((1 << count) - 1);
  }

  skip(count: number): void {
    this.#count -= count;
  }

  *read(count: number): Steps<number> {
    while (this.available < count) yield;
    const value = this.peek(count);
    this.skip(count);
    return value;
  }
}

class Code {
  readonly #symbols: number[];
  /** By length: the first code that is too large for it, padded to the longest; and the place of code 0. */
  readonly #ends = new Int32Array(LONGEST_CODE + 1);
  readonly #offsets = new Int32Array(LONGEST_CODE + 1);

  constructor(lengths: Uint8Array) {
    this.#symbols = canonicalOrder(lengths);
    for (let length = 1, code = 0, place = 0; length <= LONGEST_CODE; length++, code <<= 1) {
      this.#offsets[length] = place - code;
      for (; lengths[this.#symbols[place]] === length; place++) code++;
      this.#ends[length] = code << (LONGEST_CODE - length);
    }
  }

  /** Gives -1 if the input ends too soon. */
  read(bits: Bits): number {
    const known = Math.min(bits.available, LONGEST_CODE);
    const next = bits.peek(known) << (LONGEST_CODE - known);
    let length = 1;
    while (length <= LONGEST_CODE && next >= this.#ends[length]) length++;
    check(length <= LONGEST_CODE);
    if (length > known) return -1;
    bits.skip(length);
    return this.#symbols[this.#offsets[length] + (next >> (LONGEST_CODE - length))];
  }
}

function* readUsedBytes(bits: Bits): Steps<Uint8Array> {
  const used: number[] = [];
  const rows = yield* bits.read(16);
  for (let row = 0; row < 16; row++) {
    const cells = rows & (0x8000 >> row) ? yield* bits.read(16) : 0;
    for (let cell = 0; cell < 16; cell++) if (cells & (0x8000 >> cell)) used.push(16 * row + cell);
  }
  check(used.length > 0);
  return Uint8Array.from(used);
}

/** The code of each group of symbols. */
function* readCodes(bits: Bits, alphabet: number): Steps<Code[]> {
  const order = new Uint8Array(yield* bits.read(3)).map((_, place) => place);
  const choices = new Uint8Array(yield* bits.read(15));
  check(order.length >= 2 && order.length <= 6);
  for (let group = 0; group < choices.length; group++) {
    let place = 0;
    while (yield* bits.read(1)) check(++place < order.length);
    choices[group] = promote(order, place);
  }
  const codes: Code[] = [];
  while (codes.length < order.length) {
    const lengths = new Uint8Array(alphabet);
    for (let symbol = 0, length = yield* bits.read(5); symbol < alphabet; symbol++) {
      while (yield* bits.read(1)) length += (yield* bits.read(1)) ? -1 : 1;
      check(length >= 1 && length <= LONGEST_CODE);
      lengths[symbol] = length;
    }
    codes.push(new Code(lengths));
  }
  return Array.from(choices, (choice) => codes[choice]);
}

/** The last column of the block's sorted rotations. */
function* readColumn(bits: Bits, capacity: number): Steps<Uint8Array> {
  const order = yield* readUsedBytes(bits);
  const codes = yield* readCodes(bits, order.length + 2);
  const column = new Uint8Array(capacity);
  for (let count = 0, size = 0, weight = 1; ; count++) {
    check(count < GROUP * codes.length);
    let symbol;
    while ((symbol = codes[(count / GROUP) | 0].read(bits)) < 0) yield;
    if (symbol > order.length) return column.subarray(0, size);
    const repeats = symbol < 2 ? weight << symbol : 1;
    const byte = symbol < 2 ? order[0] : promote(order, symbol - 1);
    weight = symbol < 2 ? 2 * weight : 1;
    check(size + repeats <= capacity);
    for (const end = size + repeats; size < end;) column[size++] = byte;
  }
}

/** Undoes the sorting, and then the counts that follow four equal bytes. */
function restore(column: Uint8Array, origin: number): Uint8Array {
  const starts = new Int32Array(257);
  for (let at = 0; at < column.length; at++) starts[column[at] + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  const links = new Int32Array(column.length);
  for (let at = 0; at < column.length; at++) links[starts[column[at]]++] = (at << 8) | column[at];
  const sink = new Sink();
  for (let left = column.length, link = origin << 8, last = -1, run = 0; left > 0; left--) {
    const byte = (link = links[link >> 8]) & 0xff;
    if (run === 4) {
      for (let count = byte; count > 0; count--) sink.byte(last);
      run = 0;
    } else {
      run = byte === last ? run + 1 : 1;
      sink.byte((last = byte));
    }
  }
  return sink.data.subarray(0, sink.size);
}

export function* decodeBzip2(feed: Feed): Steps {
  const bits = new Bits(feed);
  for (const shift of [16, 8, 0]) check((yield* bits.read(8)) === ((SIGNATURE >> shift) & 0xff));
  const level = (yield* bits.read(8)) - 0x30;
  check(level >= 1 && level <= 9);
  for (let streamCrc = 0; ;) {
    const marker = [yield* bits.read(24), yield* bits.read(24)].join();
    check(marker === END_MARKER.join() || marker === BLOCK_MARKER.join());
    const crc = ((yield* bits.read(16)) << 16) | (yield* bits.read(16));
    if (marker === END_MARKER.join()) return check(crc === streamCrc);
    if (yield* bits.read(1)) throw notImplementedError("py2js cannot read the randomised blocks of bzip2 0.9.0");
    const origin = yield* bits.read(24);
    const column = yield* readColumn(bits, level * BLOCK_UNIT);
    check(origin < column.length);
    const block = restore(column, origin);
    check(blockCrc(block) === crc);
    streamCrc = combinedCrc(streamCrc, crc);
    yield block;
  }
}
