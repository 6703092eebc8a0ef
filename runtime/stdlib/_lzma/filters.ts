// Chains of filters: as Python describes them, as files do, and run.
import {
  intValue,
  isError,
  getitem,
  length,
  notImplementedError,
  overflowError,
  special,
  toArray,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { keyErrorType } from "../../exceptions/types.ts";
import type { Feed, Steps } from "../_compressing/bytes.ts";
import { checkOptions, lzmaError } from "./errors.ts";
import { areValid, packProperties, type Properties, unpackProperties } from "./model.ts";
import { decodeLzma1, decodeLzma2, encodeLzma1, encodeLzma2 } from "./streams.ts";

export const LZMA1 = 0x4000000000000001n;
export const LZMA2 = 0x21n;
export const DELTA = 3n;
export const EXTREME = 2 ** 31;
/** The filters for machine code, numbered from 4. */
export const BRANCH_FILTERS = ["X86", "POWERPC", "IA64", "ARM", "ARMTHUMB", "SPARC"];
const HISTORY_BITS = [18, 20, 21, 22, 22, 23, 23, 24, 25, 26];
/** These tune liblzma's search for matches, and leave no trace in the format. */
const TUNING = ["mode", "nice_len", "mf", "depth"];

export interface LzmaFilter extends Properties {
  id: typeof LZMA1 | typeof LZMA2;
  history: number;
}

export type Filter = LzmaFilter | { id: typeof DELTA; distance: number };

export function unsigned(value: Value): number {
  const number = intValue(value);
  if (number === undefined) throw typeError("an integer is required");
  if (number < 0) throw valueError("Cannot convert negative int");
  if (number >= 2 ** 32) throw overflowError("Python int too large for C uint32_t");
  return Number(number);
}

export function presetFilter(id: LzmaFilter["id"], preset: number): LzmaFilter {
  const bits = HISTORY_BITS.at(preset % EXTREME);
  if (bits === undefined) throw lzmaError(`Invalid compression preset: ${preset}`);
  return { id, history: 2 ** bits, lc: 3, lp: 0, pb: 2 };
}

function entry(description: Value, key: string): Value | undefined {
  try {
    return getitem(description, key);
  } catch (error) {
    if (isError(error, keyErrorType)) return undefined;
    throw error;
  }
}

function refuseBranchFilter(id: bigint): void {
  const name = BRANCH_FILTERS[Number(id) - 4] as string | undefined;
  if (name !== undefined) throw notImplementedError(`py2js has no lzma.FILTER_${name}`);
}

export function describedFilter(description: Value): Filter {
  if (!special(description, "__getitem__")) throw typeError("Filter specifier must be a dict or dict-like object");
  const given = entry(description, "id");
  if (given === undefined) throw valueError('Filter specifier must have an "id" entry');
  const id = BigInt(intValue(given) ?? unsigned(given));
  refuseBranchFilter(id);
  if (id !== DELTA && id !== LZMA1 && id !== LZMA2) throw valueError(`Invalid filter ID: ${id}`);
  const keys = id === DELTA ? ["id", "dist"] : ["id", "preset", "dict_size", "lc", "lp", "pb", ...TUNING];
  if (toArray(description).some((key) => !keys.includes(key as string)))
    throw valueError(`Invalid filter specifier for ${id === DELTA ? "delta" : "LZMA"} filter`);
  const option = (key: string, standard: number): number => unsigned(entry(description, key) ?? standard);
  if (id === DELTA) return { id, distance: option("dist", 1) };
  const { history, lc, lp, pb } = presetFilter(id, option("preset", 6));
  return {
    id,
    history: option("dict_size", history),
    lc: option("lc", lc),
    lp: option("lp", lp),
    pb: option("pb", pb),
  };
}

export function checkedChain(chain: Filter[]): Filter[] {
  const fits = (filter: Filter, place: number): boolean =>
    place < chain.length - 1
      ? filter.id === DELTA && filter.distance >= 1 && filter.distance <= 256
      : filter.id !== DELTA && areValid(filter);
  checkOptions(chain.length > 0 && chain.every(fits));
  return chain;
}

export function describedChain(descriptions: Value): Filter[] {
  const count = length(descriptions);
  if (count > 4) throw lzmaError("Too many filters - liblzma supports a maximum of 4");
  if (!special(descriptions, "__reversed__") && !Array.isArray(descriptions))
    throw typeError("filters must be a sequence");
  return checkedChain(toArray(descriptions).map(describedFilter));
}

function chunkedHistory(code: number): number {
  return Math.min((2 | (code & 1)) * 2 ** ((code >> 1) + 11), 2 ** 32 - 1);
}

export function storedProperties(filter: Filter): Uint8Array {
  if (filter.id === DELTA) return Uint8Array.of(filter.distance - 1);
  const { history } = filter;
  if (filter.id === LZMA1)
    return Uint8Array.of(packProperties(filter), history, history >> 8, history >> 16, history >> 24);
  let code = 0;
  while (chunkedHistory(code) < history) code++;
  return Uint8Array.of(code);
}

export function storedFilter(id: bigint, stored: Uint8Array): Filter {
  refuseBranchFilter(id);
  checkOptions(
    id === LZMA1 ? stored.length === 5 : stored.length === 1 && (id === DELTA || (id === LZMA2 && stored[0] <= 40)),
  );
  if (id === DELTA) return { id, distance: stored[0] + 1 };
  if (id !== LZMA1) return { ...presetFilter(LZMA2, 0), history: chunkedHistory(stored[0]) };
  const history = new DataView(stored.buffer, stored.byteOffset).getUint32(1, true);
  return checkedChain([{ id, history, ...unpackProperties(stored[0]) }])[0];
}

export function encodeChain([filter, ...rest]: Filter[], data: Uint8Array): Uint8Array {
  if (filter.id !== DELTA) return (filter.id === LZMA1 ? encodeLzma1 : encodeLzma2)(data, filter);
  const differences = data.map((byte, at) => (at < filter.distance ? byte : byte - data[at - filter.distance]));
  return encodeChain(rest, differences);
}

export function* decodeChain([filter, ...rest]: Filter[], feed: Feed): Steps {
  if (filter.id === LZMA1) return yield* decodeLzma1(feed, filter, Infinity);
  if (filter.id !== DELTA) return yield* decodeLzma2(feed, filter.history);
  const recent = new Uint8Array(filter.distance);
  let count = 0;
  for (const piece of decodeChain(rest, feed)) yield piece?.map((byte) => (recent[count++ % recent.length] += byte));
}
