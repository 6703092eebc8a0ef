// A stable sort of doubles in linear time, by their bits.

const BITS = 11;
const DIGITS = 1 << BITS;

/** The positions of the ranks, in ascending order of rank. None may be NaN or -0. */
export function ascendingOrder(ranks: Float64Array): Int32Array {
  const { length } = ranks;
  const words = new Int32Array(ranks.buffer);
  const starts = new Int32Array(DIGITS);
  let order = new Int32Array(length);
  let spareOrder = new Int32Array(length);
  let keys = new Int32Array(length);
  let spareKeys = new Int32Array(length);
  for (let at = 0; at < length; at++) order[at] = at;
  for (const half of [0, 1]) {
    let varying = 0;
    for (let at = 0; at < length; at++) {
      // With its sign bit flipped, and its other bits too if it is negative, a double orders as an unsigned integer.
      keys[at] = words[order[at] * 2 + half] ^ ((words[order[at] * 2 + 1] >> 31) | (half << 31));
      varying |= keys[at] ^ keys[0];
    }
    for (let shift = 0; shift < 32; shift += BITS) {
      if ((varying >>> shift) % DIGITS === 0) continue;
      starts.fill(0);
      for (let at = 0; at < length; at++) starts[(keys[at] >>> shift) & (DIGITS - 1)]++;
      for (let digit = 0, total = 0; digit < DIGITS; digit++) starts[digit] = (total += starts[digit]) - starts[digit];
      for (let at = 0; at < length; at++) {
        const to = starts[(keys[at] >>> shift) & (DIGITS - 1)]++;
        spareKeys[to] = keys[at];
        spareOrder[to] = order[at];
      }
      [keys, spareKeys, order, spareOrder] = [spareKeys, keys, spareOrder, order];
    }
  }
  return order;
}
