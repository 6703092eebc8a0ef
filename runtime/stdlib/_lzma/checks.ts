// The integrity checks of the xz format.
import { sha256 } from "@noble/hashes/sha2";
import { NO_BYTES } from "../_io/byte-arrays.ts";

export const CHECKS = { CHECK_NONE: 0, CHECK_CRC32: 1, CHECK_CRC64: 4, CHECK_SHA256: 10 };

export interface Check {
  update(data: Uint8Array): Check;
  digest(): Uint8Array;
}

const tables = new Map<bigint, Int32Array>();

/** Each entry as a low word and a high one. */
function crcTable(polynomial: bigint): Int32Array {
  const table = new Int32Array(512);
  for (let byte = 0; byte < 256; byte++) {
    let crc = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? polynomial : 0n);
    table.set([Number(crc & 0xffffffffn), Number(crc >> 32n)], 2 * byte);
  }
  tables.set(polynomial, table);
  return table;
}

class Crc implements Check {
  readonly #table: Int32Array;
  readonly #size: number;
  #words: number[];

  constructor(polynomial: bigint, size: number) {
    this.#table = tables.get(polynomial) ?? crcTable(polynomial);
    this.#size = size;
    this.#words = [-1, size === 8 ? -1 : 0];
  }

  update(data: Uint8Array): Check {
    const table = this.#table;
    let [low, high] = this.#words;
    for (let at = 0; at < data.length; at++) {
      const entry = 2 * ((low ^ data[at]) & 0xff);
      low = ((low >>> 8) | (high << 24)) ^ table[entry];
      high = (high >>> 8) ^ table[entry + 1];
    }
    this.#words = [low, high];
    return this;
  }

  digest(): Uint8Array {
    return new Uint8Array(this.#size).map((_, at) => ~this.#words[at >> 2] >> (8 * (at & 3)));
  }
}

export function startCheck(kind: number): Check {
  if (kind === CHECKS.CHECK_CRC32) return new Crc(0xedb88320n, 4);
  if (kind === CHECKS.CHECK_CRC64) return new Crc(0xc96c5795d7870f42n, 8);
  if (kind === CHECKS.CHECK_SHA256) return sha256.create();
  const none: Check = { update: () => none, digest: () => NO_BYTES };
  return none;
}

export function isSupported(kind: number): boolean {
  return Object.values(CHECKS).includes(kind);
}

export function withCrc32(bytes: ArrayLike<number>): Uint8Array {
  const data = Uint8Array.from(bytes);
  return Uint8Array.from([...data, ...startCheck(CHECKS.CHECK_CRC32).update(data).digest()]);
}
