// What the two directions of bzip2 agree on.

/** Each marker is 48 bits, in two halves. */
export const BLOCK_MARKER = [0x314159, 0x265359];
export const END_MARKER = [0x177245, 0x385090];
export const SIGNATURE = 0x425a68;
export const BLOCK_UNIT = 100_000;
/** How many symbols use one Huffman table before the next is chosen. */
export const GROUP = 50;
export const LONGEST_CODE = 20;

let table: Int32Array | undefined;

function crcEntry(byte: number): number {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
}

/** CRC-32 with the bits in the other order than zlib's. */
export function blockCrc(data: Uint8Array, previous = 0): number {
  const entries = (table ??= new Int32Array(256).map((_, byte) => crcEntry(byte)));
  let crc = ~previous;
  for (let at = 0; at < data.length; at++) crc = (crc << 8) ^ entries[(crc >>> 24) ^ data[at]];
  return ~crc;
}

export function combinedCrc(stream: number, block: number): number {
  return ((stream << 1) | (stream >>> 31)) ^ block;
}

/** Moves an item to the front, and gives it. */
export function promote(order: Uint8Array, place: number): number {
  const item = order[place];
  for (let at = place; at > 0; at--) order[at] = order[at - 1];
  return (order[0] = item);
}

/** The symbols in the order in which they get their codes. */
export function canonicalOrder(lengths: Uint8Array): number[] {
  return [...lengths.keys()].toSorted((a, b) => lengths[a] - lengths[b]);
}
