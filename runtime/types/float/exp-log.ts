// `exp`, `log` and `pow`, to some 68 bits before the last rounding.
//
// The engine's own are often a unit off in the last place (`10 ** 308`), and differ between engines, while the C
// library behind CPython nearly always rounds correctly. A wide number is a sum of two doubles: functions return the
// leading one and leave the other in `tail[0]`, which costs no allocation.
import { exponentOf, ldexp } from "./bits.ts";

export const tail = /* @__PURE__ */ new Float64Array(1);

/** The leading bits of ln 2, few enough that multiples are exact, and the rest. */
const LN2_HEAD = 0.6931471805437468;
const LN2_REST = 1.619851018665656e-11;

/** `a * b - product` exactly, where `product` is the rounded `a * b`. */
export function productError(a: number, b: number, product: number): number {
  const splitA = a * 134217729;
  const splitB = b * 134217729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  return highA * highB - product + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

/** `a + b - sum` exactly, where `sum` is the rounded `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** Returns the wide number `large + small`. */
export function wide(large: number, small: number): number {
  const sum = large + small;
  tail[0] = large - sum + small;
  return sum;
}

/** Table entries are computed on first use, in fixed point with this many bits. */
export const FIXED_BITS = 128n;

export function storeFixed(table: Float64Array, at: number, value: bigint): void {
  const head = Number(value);
  table[at] = ldexp(head, -128);
  table[at + 1] = ldexp(Number(value - BigInt(head)), -128);
}

/** `log(n / d)` in fixed point. */
function fixedLog(n: bigint, d: bigint): bigint {
  let sum = 0n;
  for (let odd = 1n, power = ((2n * (n - d)) << FIXED_BITS) / (n + d); power !== 0n; odd += 2n) {
    sum += power / odd;
    power = (power * (n - d) ** 2n) / (n + d) ** 2n;
  }
  return sum;
}

/** `2 ** (step / 128)` in fixed point. */
function fixedPowerOfTwo(step: number): bigint {
  const x = (0xb17217f7d1cf79abc9e3b39803f2f6afn * BigInt(step)) >> 7n;
  let sum = 0n;
  for (let count = 1n, term = 1n << FIXED_BITS; term !== 0n; count++) {
    sum += term;
    term = ((term * x) >> FIXED_BITS) / count;
  }
  return sum;
}

const logs = /* @__PURE__ */ new Float64Array(400);
const powers = /* @__PURE__ */ new Float64Array(256);

/** The wide logarithm of a positive, finite `x`. */
export function wideLog(x: number): number {
  let exponent = exponentOf(x);
  let scaled = ldexp(x, -exponent);
  if (scaled > 1.4) {
    scaled /= 2;
    exponent++;
  }
  // log(scaled) = log(near) + 2 atanh(ratio), where `near` is in the table and `ratio` is tiny.
  const step = (scaled * 128 + 0.5) | 0;
  if (logs[2 * step] === 0 && step !== 128) storeFixed(logs, 2 * step, fixedLog(BigInt(step), 128n));
  const near = step / 128;
  const gap = scaled - near;
  const sum = scaled + near;
  const ratio = gap / sum;
  const back = ratio * sum;
  const ratioTail = (gap - back - productError(ratio, sum, back) - ratio * (gap - (sum - 2 * near))) / sum;
  const square = ratio * ratio;
  const series = ratio * square * (2 / 3 + square * (2 / 5 + square * (2 / 7)));
  const whole = exponent * LN2_HEAD;
  const base = whole + logs[2 * step];
  const head = base + 2 * ratio;
  const errors = whole - base + logs[2 * step] + (base - head + 2 * ratio);
  return wide(head, errors + exponent * LN2_REST + logs[2 * step + 1] + 2 * ratioTail * (1 + square) + series);
}

/** `exp(x + low) * 2 ** shift`. The tail is right unless the result is near the ends of the range of doubles. */
export function wideExp(x: number, low: number, shift: number): number {
  if (!(Math.abs(x) < 1500)) return x < 0 ? wide(0, 0) : x * Infinity;
  const steps = Math.floor(x * 184.6649652337873 + 0.5) | 0;
  const at = 2 * (steps & 127);
  if (powers[at] === 0) storeFixed(powers, at, fixedPowerOfTwo(steps & 127));
  const rough = x - steps * (LN2_HEAD / 128);
  const correction = low - steps * (LN2_REST / 128);
  const rest = rough + correction;
  const series = rest * rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120 + rest * (1 / 720)))));
  const power = powers[at];
  const linear = power * rest;
  const head = power + linear;
  const errors = power - head + linear + productError(power, rest, linear);
  const small = errors + powers[at + 1] * (1 + rest) + power * (sumError(rough, correction, rest) + series);
  const exponent = (steps >> 7) + shift;
  const result = wide(head, small);
  if (exponent < -1021) return roundSubnormal(result, tail[0], exponent);
  const scale = ldexp(1, exponent - 1);
  tail[0] *= 2 * scale;
  return 2 * result * scale;
}

/** Scaling a rounded result down would round it twice, so the tail decides between the two neighbours. */
function roundSubnormal(head: number, low: number, exponent: number): number {
  const rounded = ldexp(head, exponent);
  return wide(rounded, ldexp(head - ldexp(rounded, -exponent) + low, exponent));
}

/** `x ** (halves / 2)` by wide products, for a few halves and an `x` that keeps them far from the ends of the range. */
function shortPower(x: number, halves: number): number {
  const count = Math.abs(halves);
  let head = x;
  let low = 0;
  if (count & 1) {
    head = Math.sqrt(x);
    const square = head * head;
    low = (x - square - productError(head, head, square)) / (2 * head);
  }
  for (let left = (count - 1) >> 1; left > 0; left--) {
    const product = head * x;
    low = productError(head, x, product) + low * x;
    head = product;
  }
  if (halves > 0) return head + low;
  const inverse = 1 / head;
  const one = inverse * head;
  return inverse + inverse * (1 - one - productError(inverse, head, one) - inverse * low);
}

/** C's `pow`. */
export function doublePow(x: number, y: number): number {
  if (y === 2) return x * x;
  const halves = (2 * y) | 0;
  const isShort = halves === 2 * y && Math.abs(halves) <= 16 && (halves > 1 || halves < 0) && x > 1e-30 && x < 1e30;
  return isShort && y !== -1 ? shortPower(x, halves) : generalPow(x, y);
}

function generalPow(x: number, y: number): number {
  if (y === -1) return 1 / x;
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (x === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return x ** y;
  if (x < 0) return Number.isInteger(y) ? (Number.isInteger(y / 2) ? 1 : -1) * doublePow(-x, y) : NaN;
  if (y === 0.5) return Math.sqrt(x);
  const log = wideLog(x);
  const product = y * log;
  return wideExp(product, productError(y, log, product) + y * tail[0], 0);
}
