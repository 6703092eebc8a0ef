// Reading LZMA's literals and matches from the range coder, into a window of history.
import { NO_BYTES, withRoom } from "../_io/byte-arrays.ts";
import { checkData } from "./errors.ts";
import * as M from "./model.ts";

export const RANGE_HEADER = 5;

export class SymbolDecoder {
  declare model: M.Model;
  input = NO_BYTES;
  /** Past the input's end, if a symbol needed more. */
  at = 0;
  range = 0;
  code = 0;
  /** How much has been decoded since the history was reset. */
  position = 0;
  #window: Uint8Array = new Uint8Array(1 << 12);
  #size = 0;
  #taken = 0;
  readonly #history: number;

  constructor(history: number) {
    this.#history = Math.max(history, 1 << 12);
  }

  start(header: Uint8Array): void {
    checkData(header[0] === 0);
    this.range = -1;
    this.code = (header[1] << 24) | (header[2] << 16) | (header[3] << 8) | header[4];
  }

  #normalise(): void {
    if (this.range >>> 24 !== 0) return;
    this.range <<= 8;
    this.code = (this.code << 8) | (this.at < this.input.length ? this.input[this.at] : 0);
    this.at++;
  }

  // `range` and `code` are unsigned, but kept as 32-bit integers so that they need no boxes.
  #bit(place: number): number {
    const { probabilities } = this.model;
    const probability = probabilities[place];
    const bound = Math.imul(this.range >>> M.PROBABILITY_BITS, probability);
    const isZero = this.code >>> 0 < bound >>> 0;
    if (isZero) {
      this.range = bound;
      probabilities[place] += ((1 << M.PROBABILITY_BITS) - probability) >> M.ADAPTATION;
    } else {
      this.range = (this.range - bound) | 0;
      this.code = (this.code - bound) | 0;
      probabilities[place] -= probability >> M.ADAPTATION;
    }
    this.#normalise();
    return isZero ? 0 : 1;
  }

  #evenBit(): number {
    this.range >>>= 1;
    const isOne = this.code >>> 0 >= this.range;
    if (isOne) this.code = (this.code - this.range) | 0;
    this.#normalise();
    return isOne ? 1 : 0;
  }

  #tree(table: number, bits: number): number {
    let node = 1;
    while (node >> bits === 0) node = (node << 1) | this.#bit(table + node);
    return node - (1 << bits);
  }

  #reversedTree(table: number, bits: number): number {
    const forward = this.#tree(table, bits);
    let value = 0;
    for (let bit = 0; bit < bits; bit++) value = (value << 1) | ((forward >> bit) & 1);
    return value;
  }

  #length(table: number, phase: number): number {
    if (!this.#bit(table)) return 2 + this.#tree(table + M.LOW_LENGTHS + 8 * phase, 3);
    if (!this.#bit(table + 1)) return 10 + this.#tree(table + M.MIDDLE_LENGTHS + 8 * phase, 3);
    return 18 + this.#tree(table + M.HIGH_LENGTHS, 8);
  }

  #distance(length: number): number {
    const slot = this.#tree(M.slotTable(length), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let top = 2 | (slot & 1);
    if (slot < M.FIRST_FAR_SLOT) return (top << bits) + this.#reversedTree(M.NEAR_BITS + (top << bits) - slot, bits);
    for (let left = bits; left > 4; left--) top = (top << 1) | this.#evenBit();
    return 16 * top + this.#reversedTree(M.ALIGN_BITS, 4);
  }

  #literal(): number {
    const { model, position } = this;
    const table = model.literalTable(position, position === 0 ? 0 : this.#window[this.#size - 1]);
    let node = 1;
    if (model.state >= M.FIRST_MATCH_STATE) {
      const expected = this.#window[this.#size - model.distances[0] - 1] | 0x100;
      for (let shift = 7; shift >= 0 && node === expected >> (shift + 1); shift--)
        node = (node << 1) | this.#bit(table + ((1 + ((expected >> shift) & 1)) << 8) + node);
    }
    while (node < 0x100) node = (node << 1) | this.#bit(table + node);
    return node & 0xff;
  }

  /** Nothing is written if the input ran out. The model and the coder are then of no use. */
  step(): "more" | "end" | "starved" {
    const { model } = this;
    const { state, distances } = model;
    const phase = model.phase(this.position);
    if (this.#size + M.LONGEST_MATCH > this.#window.length) this.#makeRoom(M.LONGEST_MATCH);
    if (!this.#bit(M.IS_MATCH + 16 * state + phase)) {
      const byte = this.#literal();
      if (this.at > this.input.length) return "starved";
      this.#window[this.#size++] = byte;
      this.position++;
      model.afterLiteral();
      return "more";
    }
    let rank = -1;
    if (this.#bit(M.IS_REPEAT + state)) {
      if (!this.#bit(M.IS_NOT_FIRST + state)) rank = 0;
      else rank = this.#bit(M.IS_NOT_SECOND + state) ? 2 + this.#bit(M.IS_NOT_THIRD + state) : 1;
    }
    const isShort = rank === 0 && !this.#bit(M.IS_LONG_REPEAT + 16 * state + phase);
    const length = isShort ? 1 : this.#length(rank < 0 ? M.MATCH_LENGTHS : M.REPEAT_LENGTHS, phase);
    const distance = rank < 0 ? this.#distance(length) : distances[rank];
    if (this.at > this.input.length) return "starved";
    if (distance === M.END_DISTANCE) return "end";
    checkData(distance < this.position && distance < this.#history);
    model.afterMatch(distance, length, rank);
    const window = this.#window;
    for (let at = this.#size, end = at + length; at < end; at++) window[at] = window[at - distance - 1];
    this.#size += length;
    this.position += length;
    return "more";
  }

  #makeRoom(count: number): void {
    const unwanted = Math.min(this.#taken, this.#size - this.#history);
    if (unwanted > this.#size / 2) {
      this.#window.copyWithin(0, unwanted, this.#size);
      this.#size -= unwanted;
      this.#taken -= unwanted;
    }
    this.#window = withRoom(this.#window, this.#size, this.#size + count);
  }

  store(plain: Uint8Array): void {
    this.#makeRoom(plain.length);
    this.#window.set(plain, this.#size);
    this.#size += plain.length;
    this.position += plain.length;
  }

  /** What has been decoded since the last call. */
  take(): Uint8Array {
    return this.#window.slice(this.#taken, (this.#taken = this.#size));
  }
}
