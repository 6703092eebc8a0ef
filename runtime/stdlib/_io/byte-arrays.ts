export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Always a fresh array. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A copy of the first `used` bytes with room for `needed`, or `data` itself if it has the room. */
export function withRoom(data: Uint8Array, used: number, needed: number): Uint8Array {
  if (needed <= data.length) return data;
  const grown = new Uint8Array(Math.max(needed, data.length * 2));
  grown.set(data.subarray(0, used));
  return grown;
}

/** Just past the first newline in `data[start:end]`, or -1. */
export function lineEnd(data: Uint8Array, start: number, end: number): number {
  for (let position = start; position < end; position++) if (data[position] === 10) return position + 1;
  return -1;
}
