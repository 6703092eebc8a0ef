// Between numbers and bigints through shared memory, which is twice as fast as `BigInt(x)` and `Number(x)`.
import type { Int } from "../../core/index.ts";

const memory = /* @__PURE__ */ new ArrayBuffer(8);
const long = /* @__PURE__ */ new BigInt64Array(memory);
const words = /* @__PURE__ */ new Int32Array(memory);

export function toBig(value: Int): bigint {
  if (typeof value === "bigint") return value;
  words[0] = value;
  words[1] = Math.floor(value / 4294967296);
  return long[0];
}

/** The Python int with this value. */
export function fromBig(value: bigint): Int {
  if (value > 9007199254740991n || value < -9007199254740991n) return value;
  long[0] = value;
  return words[1] * 4294967296 + (words[0] >>> 0);
}
