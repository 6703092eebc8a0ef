// The C library's elementary functions. They give NaN or an infinity where Python raises.
//
// The aim is glibc's results. Where glibc rounds correctly, so do these. Where it uses a textbook identity, these use
// the same one. The engine's `expm1`, `log1p`, `sinh`, `tanh` and `atanh` agree with it already.
import { copySign, exponentOf, ldexp } from "../../types/float/bits.ts";
import { productError, sumError, tail, wideExp, wideLog } from "../../types/float/exp-log.ts";
import { angleOf, wideQuotient } from "../../types/float/trigonometry.ts";

/** What `Math.LN2` lacks. */
const LN2_TAIL = 2.3190468138462996e-17;

/** log10(2) in two parts, the first with so few bits that its multiples are exact. */
const LOG10_2_HEAD = 0.30102999566361177;
const LOG10_2_REST = 3.694239077158931e-13;

function isOrdinary(x: number): boolean {
  return x > 0 && x < Infinity;
}

export function exp(x: number): number {
  return wideExp(x, 0, 0);
}

export function exp2(x: number): number {
  if (Number.isInteger(x)) return ldexp(1, x);
  const product = x * Math.LN2;
  return wideExp(product, productError(x, Math.LN2, product) + x * LN2_TAIL, 0);
}

export function log(x: number): number {
  return isOrdinary(x) ? wideLog(x) : Math.log(x);
}

export function log2(x: number): number {
  return isOrdinary(x) ? wideQuotient(wideLog(x), tail[0], Math.LN2, LN2_TAIL) : Math.log(x);
}

export function log10(x: number): number {
  if (!isOrdinary(x)) return Math.log(x);
  const exponent = x < 1 ? exponentOf(x) + 1 : exponentOf(x);
  return exponent * LOG10_2_REST + Math.LOG10E * wideLog(ldexp(x, -exponent)) + exponent * LOG10_2_HEAD;
}

/** The wide `sqrt(1 - x * x)`. */
function wideComplement(x: number): number {
  const square = x * x;
  const rest = 1 - square;
  const low = sumError(1, -square, rest) - productError(x, x, square);
  const root = Math.sqrt(rest + low);
  const back = root * root;
  tail[0] = (rest - back - productError(root, root, back) + low) / (2 * root);
  return root;
}

export function asin(x: number): number {
  if (!(Math.abs(x) > 1e-9 && Math.abs(x) < 1)) return Math.asin(x);
  return angleOf(x, 0, wideComplement(x), tail[0]);
}

export function acos(x: number): number {
  return Math.abs(x) < 1 ? angleOf(wideComplement(x), tail[0], x, 0) : Math.acos(x);
}

export function atan(x: number): number {
  return Math.abs(x) > 1e-9 && Math.abs(x) < 1e17 ? angleOf(x, 0, 1, 0) : Math.atan(x);
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size > Math.LN2 / 2)) return Math.cosh(x);
  if (size >= 22) return wideExp(size, 0, -1);
  const power = exp(size);
  return 0.5 * power + 0.5 / power;
}

export function sinh(x: number): number {
  return Math.abs(x) >= 22 ? copySign(wideExp(Math.abs(x), 0, -1), x) : Math.sinh(x);
}

/** From here on, adding 1 to a square changes nothing. */
const LARGE = 268435456;

export function asinh(x: number): number {
  const size = Math.abs(x);
  if (!(size > 2)) return Math.asinh(x);
  return Math.sign(x) * (size > LARGE ? log(size) + Math.LN2 : log(2 * size + 1 / (Math.sqrt(x * x + 1) + size)));
}

export function acosh(x: number): number {
  if (!(x > 2)) return Math.acosh(x);
  return x >= LARGE ? log(x) + Math.LN2 : log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
}
