// The xz container: a header, blocks, an index of them, and a footer.
import { type Feed, Sink, type Steps } from "../_compressing/bytes.ts";
import type { Encoder } from "../_compressing/objects.ts";
import { NO_BYTES } from "../_io/byte-arrays.ts";
import { isSupported, startCheck, withCrc32 } from "./checks.ts";
import { checkData, checkFormat, checkOptions, lzmaError } from "./errors.ts";
import { checkedChain, decodeChain, encodeChain, type Filter, storedFilter, storedProperties } from "./filters.ts";

export const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const BLOCK_SIZE = 16 << 20;

/** A block's size in the file without its padding, and the size of its content. */
type Sizes = [stored: number, plain: number];

export interface Reading {
  check: number;
  /** Throws if the program allows too little memory for these. */
  admit(chain: Filter[]): void;
}

function variableInteger(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...variableInteger(Math.floor(value / 0x80))];
}

function padding(size: number): number[] {
  return Array.from({ length: -size & 3 }, () => 0);
}

function trailer(blocks: Sizes[], check: number): Uint8Array {
  const records = [0, ...[blocks.length, ...blocks.flat()].flatMap(variableInteger)];
  const index = withCrc32([...records, ...padding(records.length)]);
  const words = index.length / 4 - 1;
  const footer = withCrc32([words, words >> 8, words >> 16, words >> 24, 0, check]);
  return Uint8Array.from([...index, ...footer.subarray(6), ...footer.subarray(0, 6), 0x59, 0x5a]);
}

function* expect(feed: Feed, bytes: ArrayLike<number>): Steps {
  checkData((yield* feed.take(bytes.length)).every((byte, at) => byte === bytes[at]));
}

function chainOf(header: Uint8Array): Filter[] {
  checkData(withCrc32(header.subarray(0, -4)).join() === header.join());
  const flags = header[1];
  checkOptions((flags & 0x3c) === 0);
  let at = 2;
  const integer = (): bigint => {
    checkData(at < header.length);
    const byte = BigInt(header[at++]);
    return byte < 0x80n ? byte : (byte & 0x7fn) | (integer() << 7n);
  };
  // The sizes are in the index too.
  for (const flag of [0x40, 0x80]) if (flags & flag) integer();
  const chain = Array.from({ length: (flags & 3) + 1 }, () => {
    const [id, size] = [integer(), Number(integer())];
    return storedFilter(id, header.subarray(at, (at += size)));
  });
  return checkedChain(chain);
}

export function* decodeXz(feed: Feed, reading: Reading): Steps {
  const header = yield* feed.take(12);
  checkFormat(MAGIC.every((byte, at) => byte === header[at]));
  checkData(withCrc32(header.subarray(6, 8)).join() === header.subarray(6).join());
  checkOptions(header[6] === 0 && header[7] < 16);
  reading.check = header[7];
  if (!isSupported(reading.check)) throw lzmaError("Unsupported integrity check");
  const blocks: Sizes[] = [];
  for (let words; (words = yield* feed.peek()) !== 0;) {
    const start = feed.consumed;
    const chain = chainOf(yield* feed.take(4 * (words + 1)));
    reading.admit(chain);
    const check = startCheck(reading.check);
    let plain = 0;
    for (const piece of decodeChain(chain, feed)) {
      check.update(piece ?? NO_BYTES);
      plain += piece?.length ?? 0;
      yield piece;
    }
    const [stored, digest] = [feed.consumed - start, check.digest()];
    yield* expect(feed, [...padding(stored), ...digest]);
    blocks.push([stored + digest.length, plain]);
  }
  yield* expect(feed, trailer(blocks, reading.check));
}

export class XzEncoder implements Encoder {
  readonly #chain: Filter[];
  readonly #check: number;
  readonly #pending = new Sink();
  readonly #sink = new Sink();
  readonly #blocks: Sizes[] = [];

  constructor(chain: Filter[], check: number) {
    this.#chain = chain;
    this.#check = check;
    this.#sink.bytes(MAGIC).bytes(withCrc32([0, check]));
  }

  write(data: Uint8Array): Uint8Array {
    for (let at = 0; at < data.length;) {
      this.#pending.bytes(data.subarray(at, (at += BLOCK_SIZE - this.#pending.size)));
      if (this.#pending.size === BLOCK_SIZE) this.#endBlock();
    }
    return this.#sink.take();
  }

  finish(): Uint8Array {
    if (this.#pending.size > 0) this.#endBlock();
    return this.#sink.bytes(trailer(this.#blocks, this.#check)).take();
  }

  #endBlock(): void {
    const plain = this.#pending.take();
    const filters = this.#chain.flatMap((filter) => [Number(filter.id), 1, ...storedProperties(filter)]);
    const fields = [this.#chain.length - 1, ...filters, ...padding(filters.length + 2)];
    const header = withCrc32([(fields.length + 1) / 4, ...fields]);
    const [packed, digest] = [encodeChain(this.#chain, plain), startCheck(this.#check).update(plain).digest()];
    this.#sink.bytes(header).bytes(packed).bytes(padding(packed.length)).bytes(digest);
    this.#blocks.push([header.length + packed.length + digest.length, plain.length]);
  }
}
