// Writing a bzip2 stream.
import { Sink } from "../_compressing/bytes.ts";
import type { Encoder } from "../_compressing/objects.ts";
import {
  BLOCK_MARKER,
  BLOCK_UNIT,
  blockCrc,
  canonicalOrder,
  combinedCrc,
  END_MARKER,
  GROUP,
  promote,
  SIGNATURE,
} from "./format.ts";
import { sortRotations } from "./rotations.ts";
import { chooseTables } from "./tables.ts";

const LONGEST_RUN = 255;
/** Room for the count that may still follow the last run. */
const MARGIN = 19;

/** Each byte as its place in a move-to-front list, with runs of zeros as numbers in the digits 1 and 2. */
function toSymbols(column: Uint8Array, used: Uint8Array): Uint16Array {
  const symbols = new Uint16Array(column.length + 1);
  const order = used.slice();
  let size = 0;
  for (let at = 0; at < column.length;) {
    let zeros = 0;
    for (; column[at] === order[0]; at++) zeros++;
    for (; zeros > 0; zeros = (zeros - 1) >> 1) symbols[size++] = (zeros - 1) & 1;
    if (at === column.length) break;
    const place = order.indexOf(column[at++]);
    promote(order, place);
    symbols[size++] = place + 1;
  }
  symbols[size++] = used.length + 1;
  return symbols.subarray(0, size);
}

function codesOf(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  let [code, length] = [0, 0];
  for (const symbol of canonicalOrder(lengths)) {
    code <<= lengths[symbol] - length;
    length = lengths[symbol];
    codes[symbol] = code++;
  }
  return codes;
}

export class Bzip2Encoder implements Encoder {
  readonly #sink = new Sink();
  readonly #block = new Sink();
  readonly #capacity: number;
  #pool = 0;
  #poolSize = 0;
  #last = -1;
  #run = 0;
  #crc = 0;
  #streamCrc = 0;

  constructor(level: number) {
    this.#capacity = level * BLOCK_UNIT - MARGIN;
    this.#bits(24, SIGNATURE);
    this.#bits(8, 0x30 + level);
  }

  write(data: Uint8Array): Uint8Array {
    const block = this.#block;
    let [start, hasWritten] = [0, false];
    for (let at = 0; at < data.length; at++) {
      if (data[at] !== this.#last || this.#run === LONGEST_RUN) this.#endRun();
      this.#last = data[at];
      if (++this.#run <= 4) block.byte(data[at]);
      if (block.size < this.#capacity) continue;
      this.#crc = blockCrc(data.subarray(start, (start = at + 1)), this.#crc);
      this.#endBlock();
      hasWritten = true;
    }
    this.#crc = blockCrc(data.subarray(start), this.#crc);
    return hasWritten ? this.#sink.take() : new Uint8Array(0);
  }

  finish(): Uint8Array {
    if (this.#block.size > 0) this.#endBlock();
    this.#marker(END_MARKER, this.#streamCrc);
    this.#bits(7, 0);
    return this.#sink.take();
  }

  #bits(count: number, value: number): void {
    this.#pool = (this.#pool << count) | value;
    for (this.#poolSize += count; this.#poolSize >= 8;) this.#sink.byte(this.#pool >>> (this.#poolSize -= 8));
  }

  #marker(halves: number[], crc: number): void {
    for (const half of halves) this.#bits(24, half);
    for (const half of [crc >>> 16, crc & 0xffff]) this.#bits(16, half);
  }

  #endRun(): void {
    if (this.#run >= 4) this.#block.byte(this.#run - 4);
    this.#run = 0;
  }

  #endBlock(): void {
    this.#endRun();
    const block = this.#block.take();
    const rotations = sortRotations(block);
    this.#marker(BLOCK_MARKER, this.#crc);
    this.#streamCrc = combinedCrc(this.#streamCrc, this.#crc);
    this.#crc = 0;
    this.#bits(1, 0);
    this.#bits(24, rotations.indexOf(0));
    const used = this.#usedBytes(block);
    const column = block.map((_, at) => block[(rotations[at] || block.length) - 1]);
    this.#symbols(toSymbols(column, used), used.length + 2);
  }

  #usedBytes(block: Uint8Array): Uint8Array {
    const rows = new Uint16Array(16);
    for (let at = 0; at < block.length; at++) rows[block[at] >> 4] |= 0x8000 >> (block[at] & 15);
    for (const row of rows) this.#bits(1, Number(row !== 0));
    for (const row of rows) if (row !== 0) this.#bits(16, row);
    return new Uint8Array(256).map((_, byte) => byte).filter((byte) => rows[byte >> 4] & (0x8000 >> (byte & 15)));
  }

  #symbols(symbols: Uint16Array, alphabet: number): void {
    const { tables, choices } = chooseTables(symbols, alphabet);
    this.#bits(3, tables.length);
    this.#bits(15, choices.length);
    const order = Uint8Array.from(tables.keys());
    for (const choice of choices) {
      const place = order.indexOf(choice);
      promote(order, place);
      this.#bits(place + 1, (2 << place) - 2);
    }
    for (const lengths of tables) {
      let current = lengths[0];
      this.#bits(5, current);
      for (const length of lengths) {
        for (; current !== length; current += Math.sign(length - current)) this.#bits(2, length > current ? 2 : 3);
        this.#bits(1, 0);
      }
    }
    const codes = tables.map(codesOf);
    for (let at = 0; at < symbols.length; at++) {
      const choice = choices[(at / GROUP) | 0];
      this.#bits(tables[choice][symbols[at]], codes[choice][symbols[at]]);
    }
  }
}
