// Cutting data into literals and matches, by chains of hashes and one byte of look-ahead.
import { LONGEST_MATCH, SHORTEST_MATCH } from "./model.ts";
import type { SymbolEncoder } from "./symbol-encoder.ts";

const HASHED = 4;
const LONGEST_CHAIN = 48;
/** A match of this length is taken without looking for a better one. */
const GOOD_ENOUGH = 64;

interface Match {
  distance: number;
  length: number;
  /** Roughly the bits that it saves. */
  gain: number;
}

export class Matcher {
  position = 0;
  readonly #data: Uint8Array;
  readonly #history: number;
  readonly #hashBits: number;
  /** By hash, the last place with it, plus one. By place, the same for the one before. */
  readonly #latest: Int32Array;
  readonly #earlier: Int32Array;
  #indexed = 0;

  constructor(data: Uint8Array, history: number) {
    this.#data = data;
    this.#history = history;
    this.#hashBits = Math.min(Math.max(32 - Math.clz32(data.length), 8), 20);
    this.#latest = new Int32Array(1 << this.#hashBits);
    this.#earlier = new Int32Array(data.length);
  }

  #indexUpTo(position: number): void {
    const data = this.#data;
    for (let at = this.#indexed; at <= position && at + HASHED <= data.length; this.#indexed = ++at) {
      const word = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
      const hash = Math.imul(word, 0x9e3779b1) >>> (32 - this.#hashBits);
      this.#earlier[at] = this.#latest[hash];
      this.#latest[hash] = at + 1;
    }
  }

  #consider(best: Match, position: number, distance: number, cost: number): void {
    const data = this.#data;
    const most = Math.min(LONGEST_MATCH, data.length - position);
    let length = 0;
    while (length < most && data[position + length] === data[position + length - distance - 1]) length++;
    if (length < SHORTEST_MATCH || 5 * length - cost <= best.gain) return;
    best.distance = distance;
    best.length = length;
    best.gain = 5 * length - cost;
  }

  #best(position: number, recent: number[]): Match {
    const best = { distance: 0, length: 0, gain: 0 };
    const data = this.#data;
    this.#indexUpTo(position);
    for (const distance of recent) if (distance < position) this.#consider(best, position, distance, 7);
    let link = position < data.length ? this.#earlier[position] : 0;
    for (let left = LONGEST_CHAIN; link > 0 && left > 0 && best.length < GOOD_ENOUGH; left--) {
      const distance = position - link;
      if (distance >= this.#history) break;
      if (data[link - 1 + best.length] === data[position + best.length])
        this.#consider(best, position, distance, 38 - Math.clz32(distance));
      link = this.#earlier[link - 1];
    }
    return best;
  }

  /** Writes one symbol. */
  step(encoder: SymbolEncoder, recent: number[]): void {
    const { position } = this;
    const { distance, length, gain } = this.#best(position, recent);
    if (length === 0 || (length < GOOD_ENOUGH && this.#best(position + 1, recent).gain > gain + 3)) {
      encoder.literal(this.#data, this.position++);
    } else {
      encoder.match(position, distance, length);
      this.position += length;
    }
  }
}
