// Dividing long ints of nearly one length, as spigots and Euclid's algorithm do. The engine goes through all the digits
// several times, though the leading ones settle the quotient.
import { bitLength } from "./bits.ts";

const LONG = /* @__PURE__ */ BigInt.asUintN(2048, -1n);
const LEAST_HEAD = /* @__PURE__ */ BigInt.asUintN(128, -1n);
const MOST_HEAD = /* @__PURE__ */ BigInt.asUintN(512, -1n);

/** What left a head of the right length last time, and so is likely to again. */
let shift = 0n;

/** `x // y`, or `undefined` unless both are positive, `y` is long and the quotient is short. */
export function shortQuotient(x: bigint, y: bigint): bigint | undefined {
  if (y <= LONG || x < 0n) return undefined;
  let head = y >> shift;
  if (head < LEAST_HEAD || head > MOST_HEAD) head = y >> (shift = BigInt(bitLength(y) - 256));
  const top = x >> shift;
  if (top > head << 100n) return undefined;
  // The true ratio lies between top / (head + 1) and (top + 1) / head, so the estimate is right or one too large.
  const estimate = top / head;
  return top - estimate * head >= estimate || estimate * y <= x ? estimate : estimate - 1n;
}
