// Circular functions that round correctly almost always, as those of `exp-log.ts` do.
import { decompose, ldexp } from "./bits.ts";
import { FIXED_BITS, productError, storeFixed, sumError, tail, wide } from "./exp-log.ts";

/** A step is a 256th of a turn. It is given in parts whose multiples, up to 2**24, are exact. */
const STEP_1 = 0.024543692590668797;
const STEP_2 = 1.5501462201535088e-11;
const STEP_3 = -1.9026643407621596e-20;
const STEP_4 = 4.537274959342751e-30;

/** Enough bits of pi to reduce the largest double. */
const PI_BITS = 1280n;
let longPi: bigint | undefined;

/** By Machin's formula. */
function fixedPi(bits: bigint): bigint {
  const arccot = (n: bigint): bigint => {
    let sum = 0n;
    for (let odd = 1n, power = (1n << PI_BITS) / n; power !== 0n; odd += 2n, power /= -n * n) sum += power / odd;
    return sum;
  };
  return (longPi ??= 16n * arccot(5n) - 4n * arccot(239n)) >> (PI_BITS - bits);
}

/** The sine of each number of steps, as a wide number. */
const sines = /* @__PURE__ */ new Float64Array(512);

function fillSines(): void {
  for (let step = 1; step <= 64; step++) {
    const x = (fixedPi(FIXED_BITS) * BigInt(step)) >> 7n;
    let sum = 0n;
    for (let count = 2n, term = x; term !== 0n; count += 2n) {
      sum += term;
      term = ((term * x * x) >> (2n * FIXED_BITS)) / (-count * (count + 1n));
    }
    for (const at of [step, 128 - step, 128 + step, 256 - step]) storeFixed(sines, 2 * at, at > 128 ? -sum : sum);
  }
}

/** The wide sine of `steps` steps plus the small angle `rest + low`. */
function sineNear(steps: number, rest: number, low: number): number {
  if (sines[128] === 0) fillSines();
  const at = 2 * (steps & 255);
  const sine = sines[at];
  const cosine = sines[(at + 128) & 511];
  const square = rest * rest;
  const odd = rest * square * (-1 / 6 + square * (1 / 120 - square * (1 / 5040)));
  const even = square * (-1 / 2 + square * (1 / 24 - square * (1 / 720))) - rest * low;
  const linear = cosine * rest;
  const head = sine + linear;
  const errors = sine - head + linear + productError(cosine, rest, linear);
  return wide(head, errors + sines[at + 1] + sines[(at + 129) & 511] * rest + cosine * (low + odd) + sine * even);
}

function sineOfLarge(x: number, shift: number): number {
  if (!Number.isFinite(x)) return NaN;
  const [significand, exponent] = decompose(x);
  const step = fixedPi(PI_BITS - 7n);
  const angle = significand << (PI_BITS + BigInt(exponent));
  const steps = ((2n * angle) / step + 1n) >> 1n;
  const rest = (angle - steps * step) >> (PI_BITS - 256n);
  const head = Number(rest);
  return sineNear(Number(steps & 255n) + shift, ldexp(head, -256), ldexp(Number(rest - BigInt(head)), -256));
}

/** The wide sine of `x` plus `shift` steps. */
function wideSine(x: number, shift: number): number {
  if (!(Math.abs(x) < 4e5)) return sineOfLarge(x, shift);
  const steps = Math.floor(x * 40.74366543152521 + 0.5) | 0;
  const first = x - steps * STEP_1;
  const second = first - steps * STEP_2;
  const rest = second - steps * STEP_3;
  const low = sumError(first, -steps * STEP_2, second) + sumError(second, -steps * STEP_3, rest) - steps * STEP_4;
  const sum = rest + low;
  return sineNear(steps + shift, sum, rest - sum + low);
}

export function sin(x: number): number {
  return x === 0 ? x : wideSine(x, 0);
}

export function cos(x: number): number {
  return wideSine(x, 64);
}

/** The wide quotient of two wide numbers. */
export function wideQuotient(a: number, aLow: number, b: number, bLow: number): number {
  const quotient = a / b;
  const back = quotient * b;
  return wide(quotient, (a - back - productError(quotient, b, back) + aLow - quotient * bLow) / b);
}

export function tan(x: number): number {
  if (Math.abs(x) < 1e-9) return x;
  const sine = wideSine(x, 0);
  const sineLow = tail[0];
  const cosine = wideSine(x, 64);
  return wideQuotient(sine, sineLow, cosine, tail[0]);
}

/** The angle of the point with these wide coordinates: the engine's answer, plus the angle that it misses by. */
export function angleOf(y: number, yLow: number, x: number, xLow: number): number {
  const guess = Math.atan2(y, x);
  const sine = wideSine(guess, 0);
  const sineLow = tail[0];
  const cosine = wideSine(guess, 64);
  const up = y * cosine;
  const down = x * sine;
  const errors = productError(y, cosine, up) - productError(x, sine, down);
  const miss = up - down + errors + (y * tail[0] + yLow * cosine - x * sineLow - xLow * sine);
  return guess + miss / (x * cosine + y * sine);
}

export function atan2(y: number, x: number): number {
  const ordinary = Math.min(Math.abs(x), Math.abs(y)) > 1e-140 && Math.max(Math.abs(x), Math.abs(y)) < 1e140;
  return ordinary ? angleOf(y, 0, x, 0) : Math.atan2(y, x);
}
