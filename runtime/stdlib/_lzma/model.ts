// LZMA's adaptive model, which the two directions keep in step: all its probabilities in one array, and its state.

export const SHORTEST_MATCH = 2;
export const LONGEST_MATCH = 273;
/** The distance that stands for the end of a stream, less one as all distances are. */
export const END_DISTANCE = 0xffffffff;
/** States from here on follow a match. */
export const FIRST_MATCH_STATE = 7;
/** Distances in earlier slots have all their bits modelled. */
export const FIRST_FAR_SLOT = 14;
export const PROBABILITY_BITS = 11;
export const ADAPTATION = 5;

// Where each table starts. A table of lengths has two choices, 16 low trees, 16 middle ones and a high one.
export const IS_MATCH = 0;
export const IS_LONG_REPEAT = 192;
export const IS_REPEAT = 384;
export const IS_NOT_FIRST = 396;
export const IS_NOT_SECOND = 408;
export const IS_NOT_THIRD = 420;
export const SLOTS = 432;
export const NEAR_BITS = 688;
export const ALIGN_BITS = 816;
export const MATCH_LENGTHS = 832;
export const REPEAT_LENGTHS = 1346;
export const LOW_LENGTHS = 2;
export const MIDDLE_LENGTHS = 130;
export const HIGH_LENGTHS = 258;
const LITERALS = 1860;

/** How many bits of the previous byte and of the position choose a literal's table, and of the position a match's. */
export interface Properties {
  lc: number;
  lp: number;
  pb: number;
}

export function packProperties({ lc, lp, pb }: Properties): number {
  return (pb * 5 + lp) * 9 + lc;
}

export function unpackProperties(byte: number): Properties {
  return { lc: byte % 9, lp: Math.floor(byte / 9) % 5, pb: Math.floor(byte / 45) };
}

export function areValid({ lc, lp, pb }: Properties): boolean {
  return lc + lp <= 4 && pb <= 4;
}

export class Model {
  readonly properties: Properties;
  probabilities: Uint16Array;
  state = 0;
  /** The last four distances. */
  distances = [0, 0, 0, 0];

  constructor(properties: Properties) {
    this.properties = properties;
    this.probabilities = new Uint16Array(LITERALS + (0x300 << (properties.lc + properties.lp)));
    this.probabilities.fill(1 << (PROBABILITY_BITS - 1));
  }

  copy(): Model {
    const { probabilities, state, distances } = this;
    const parts = { probabilities: probabilities.slice(), state, distances: [...distances] };
    return Object.assign(new Model(this.properties), parts);
  }

  phase(position: number): number {
    return position & ((1 << this.properties.pb) - 1);
  }

  literalTable(position: number, previous: number): number {
    const { lc, lp } = this.properties;
    return LITERALS + 0x300 * (((position & ((1 << lp) - 1)) << lc) + (previous >> (8 - lc)));
  }

  afterLiteral(): void {
    this.state = this.state < 4 ? 0 : this.state - (this.state < 10 ? 3 : 6);
  }

  /** @param rank Which of the last distances it repeats, or -1. */
  afterMatch(distance: number, length: number, rank: number): void {
    const { distances } = this;
    for (let at = rank < 0 ? 3 : rank; at > 0; at--) distances[at] = distances[at - 1];
    distances[0] = distance;
    if (this.state < FIRST_MATCH_STATE) this.state = rank < 0 ? 7 : length === 1 ? 9 : 8;
    else this.state = rank < 0 ? 10 : 11;
  }
}

export function slotTable(length: number): number {
  return SLOTS + 64 * Math.min(length - SHORTEST_MATCH, 3);
}
