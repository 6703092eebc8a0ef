// Writing LZMA's literals and matches through the range coder.
import { Sink } from "../_compressing/bytes.ts";
import * as M from "./model.ts";

const TOP = 2 ** 24;
const CARRY = 2 ** 32;

export class SymbolEncoder {
  readonly sink = new Sink();
  readonly #model: M.Model;
  #low = 0;
  #range = CARRY - 1;

  constructor(model: M.Model) {
    this.#model = model;
    this.sink.byte(0);
  }

  #shift(): void {
    const { data, size } = this.sink;
    if (this.#low >= CARRY) for (let at = size - 1; ++data[at] === 256;) at--;
    this.sink.byte(this.#low >>> 24);
    this.#low = (this.#low << 8) >>> 0;
    this.#range *= 256;
  }

  #bit(place: number, bit: number): void {
    const { probabilities } = this.#model;
    const probability = probabilities[place];
    const bound = (this.#range >>> M.PROBABILITY_BITS) * probability;
    if (bit === 0) {
      this.#range = bound;
      probabilities[place] += ((1 << M.PROBABILITY_BITS) - probability) >> M.ADAPTATION;
    } else {
      this.#low += bound;
      this.#range -= bound;
      probabilities[place] -= probability >> M.ADAPTATION;
    }
    if (this.#range < TOP) this.#shift();
  }

  #evenBit(bit: number): void {
    this.#range >>>= 1;
    this.#low += bit * this.#range;
    if (this.#range < TOP) this.#shift();
  }

  #tree(table: number, bits: number, value: number): void {
    const path = value | (1 << bits);
    for (let shift = bits - 1; shift >= 0; shift--) this.#bit(table + (path >> (shift + 1)), (path >> shift) & 1);
  }

  #reversedTree(table: number, bits: number, value: number): void {
    let reversed = 0;
    for (let bit = 0; bit < bits; bit++) reversed = (reversed << 1) | ((value >> bit) & 1);
    this.#tree(table, bits, reversed);
  }

  #length(table: number, phase: number, length: number): void {
    this.#bit(table, Number(length >= 10));
    if (length < 10) return this.#tree(table + M.LOW_LENGTHS + 8 * phase, 3, length - 2);
    this.#bit(table + 1, Number(length >= 18));
    if (length < 18) this.#tree(table + M.MIDDLE_LENGTHS + 8 * phase, 3, length - 10);
    else this.#tree(table + M.HIGH_LENGTHS, 8, length - 18);
  }

  #distance(distance: number, length: number): void {
    const bits = 30 - Math.clz32(distance);
    const slot = distance < 4 ? distance : 2 * bits + (distance >>> bits);
    this.#tree(M.slotTable(length), 6, slot);
    if (slot < 4) return;
    if (slot < M.FIRST_FAR_SLOT)
      return this.#reversedTree(M.NEAR_BITS + ((distance >> bits) << bits) - slot, bits, distance);
    for (let shift = bits - 1; shift >= 4; shift--) this.#evenBit((distance >>> shift) & 1);
    this.#reversedTree(M.ALIGN_BITS, 4, distance);
  }

  literal(data: Uint8Array, position: number): void {
    const model = this.#model;
    this.#bit(M.IS_MATCH + 16 * model.state + model.phase(position), 0);
    const table = model.literalTable(position, position === 0 ? 0 : data[position - 1]);
    const path = data[position] | 0x100;
    const expected = model.state >= M.FIRST_MATCH_STATE ? data[position - model.distances[0] - 1] | 0x100 : 0;
    for (let shift = 7; shift >= 0; shift--) {
      const node = path >> (shift + 1);
      const guided = node === expected >> (shift + 1) ? (1 + ((expected >> shift) & 1)) << 8 : 0;
      this.#bit(table + guided + node, (path >> shift) & 1);
    }
    model.afterLiteral();
  }

  match(position: number, distance: number, length: number): void {
    const model = this.#model;
    const { state } = model;
    const [phase, rank] = [model.phase(position), model.distances.indexOf(distance)];
    this.#bit(M.IS_MATCH + 16 * state + phase, 1);
    this.#bit(M.IS_REPEAT + state, Number(rank >= 0));
    if (rank >= 0) this.#bit(M.IS_NOT_FIRST + state, Number(rank > 0));
    if (rank === 0) this.#bit(M.IS_LONG_REPEAT + 16 * state + phase, 1);
    if (rank >= 1) this.#bit(M.IS_NOT_SECOND + state, Number(rank > 1));
    if (rank >= 2) this.#bit(M.IS_NOT_THIRD + state, rank - 2);
    this.#length(rank < 0 ? M.MATCH_LENGTHS : M.REPEAT_LENGTHS, phase, length);
    if (rank < 0) this.#distance(distance, length);
    model.afterMatch(distance, length, rank);
  }

  finish(): Uint8Array {
    for (let left = 4; left > 0; left--) this.#shift();
    return this.sink.take();
  }
}
