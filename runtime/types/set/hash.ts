// The hash of a frozenset, which does not depend on the order of its items.
import type { Int } from "../../core/index.ts";
import { hashWords, HIGH, joinWords, productHigh } from "../hash.ts";
import type { PySetBase } from "./set.ts";

export function hashSet(set: PySetBase): Int {
  const { slots, size } = set;
  let low = Math.imul(size + 1, 1927868237);
  let high = productHigh(size + 1, 1927868237);
  for (let slot = 0; slot < slots.length; slot++) {
    if (slots[slot] === undefined) continue;
    // (hash ^ 89869747 ^ hash << 16) * 3644798167
    const itemLow = set.lowAt(slot);
    const itemHigh = set.highAt(slot);
    const mixed = itemLow ^ 89869747 ^ (itemLow << 16);
    low ^= Math.imul(mixed, 3644798167);
    high ^= productHigh(mixed, 3644798167) + Math.imul(itemHigh ^ ((itemHigh << 16) | (itemLow >>> 16)), 3644798167);
  }
  // hash ^= hash >> 11 ^ hash >> 25, then hash * 69069 + 907133923
  low ^= ((low >>> 11) | (high << 21)) ^ ((low >>> 25) | (high << 7));
  high ^= (high >>> 11) ^ (high >>> 25);
  const sum = (Math.imul(low, 69069) >>> 0) + 907133923;
  hashWords[HIGH] = productHigh(low, 69069) + Math.imul(high, 69069) + (sum > 0xffffffff ? 1 : 0);
  const result = joinWords(sum | 0);
  return result === -1 ? 590923713 : result;
}
