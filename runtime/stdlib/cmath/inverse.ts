// Roots, logarithms and inverse functions, by Kahan's formulas, which keep the sign of a zero on a branch cut.
import { hasInfinity, isFiniteComplex, isInfinite } from "../../types/complex/arithmetic.ts";
import { complex, type PyComplex } from "../../types/complex/complex.ts";
import { copySign, ldexp } from "../../types/float/bits.ts";
import { hypot } from "../../types/float/hypot.ts";
import { atan2 } from "../../types/float/trigonometry.ts";
import { asinh, log } from "../math/elementary.ts";
import { domainError } from "./exponential.ts";

const LARGE = 4.4942328371557893e307;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

function largerPart({ re, im }: PyComplex): number {
  return Math.max(Math.abs(re), Math.abs(im));
}

/** Whether it is infinite, or so large that squares and sums would overflow. */
function isHuge(z: PyComplex): boolean {
  return hasInfinity(z) || largerPart(z) > LARGE;
}

/** `log(2 ** doublings * abs(z) / 2)`, for a huge `z`. */
function hugeLog({ re, im }: PyComplex, doublings: number): number {
  return log(hypot(re / 2, im / 2)) + doublings * Math.LN2;
}

/** The sign of NaN is not to be relied on, so it counts as positive. */
function withSignOf(size: number, sign: number): number {
  return Number.isNaN(sign) ? size : copySign(size, sign);
}

export function complexSqrt(z: PyComplex): PyComplex {
  const { re, im } = z;
  if (isInfinite(im)) return complex(Infinity, im);
  if (re === 0 && im === 0) return complex(0, im);
  const [x, y] = [Math.abs(re), Math.abs(im)];
  let larger = isInfinite(re) ? Infinity : 2 * Math.sqrt(x / 8 + hypot(x / 8, y / 8));
  if (largerPart(z) < SMALLEST_NORMAL) larger = ldexp(Math.sqrt(ldexp(x, 53) + hypot(ldexp(x, 53), ldexp(y, 53))), -27);
  const smaller = y / (2 * larger);
  return re >= 0 ? complex(larger, withSignOf(smaller, im)) : complex(smaller, withSignOf(larger, im));
}

function logOfSize(z: PyComplex): number {
  if (isHuge(z)) return hugeLog(z, 1);
  const larger = largerPart(z);
  if (larger === 0) domainError();
  if (larger < SMALLEST_NORMAL) return log(hypot(ldexp(z.re, 53), ldexp(z.im, 53))) - 53 * Math.LN2;
  const size = hypot(z.re, z.im);
  const smaller = Math.min(Math.abs(z.re), Math.abs(z.im));
  return size >= 0.71 && size <= 1.73 ? Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2 : log(size);
}

export function complexLog(z: PyComplex): PyComplex {
  return complex(logOfSize(z), atan2(z.im, z.re));
}

function root(re: number, im: number): PyComplex {
  return complexSqrt(complex(re, im));
}

export function complexAcos(z: PyComplex): PyComplex {
  const { re, im } = z;
  if (isHuge(z)) return complex(atan2(Math.abs(im), re), withSignOf(hugeLog(z, 2), -im));
  if (!isFiniteComplex(z)) return complex(re === 0 ? Math.PI / 2 : NaN, NaN);
  const [a, b] = [root(1 - re, -im), root(1 + re, im)];
  return complex(2 * atan2(a.re, b.re), asinh(b.re * a.im - b.im * a.re));
}

export function complexAcosh(z: PyComplex): PyComplex {
  const { re, im } = z;
  if (isHuge(z)) return complex(hugeLog(z, 2), atan2(im, re));
  if (!isFiniteComplex(z)) return complex(NaN, re === 0 ? Math.PI / 2 : NaN);
  const [a, b] = [root(re - 1, im), root(re + 1, im)];
  return complex(asinh(a.re * b.re + a.im * b.im), 2 * atan2(a.im, b.re));
}

export function complexAsinh(z: PyComplex): PyComplex {
  const { re, im } = z;
  if (isHuge(z)) return complex(withSignOf(hugeLog(z, 2), re), atan2(im, Math.abs(re)));
  if (!isFiniteComplex(z)) return complex(NaN, im === 0 ? im : NaN);
  const [a, b] = [root(1 + im, -re), root(1 - im, re)];
  return complex(asinh(a.re * b.im - b.re * a.im), atan2(im, a.re * b.re - a.im * b.im));
}

export function complexAtanh(z: PyComplex): PyComplex {
  const { re, im } = z;
  if (hasInfinity(z)) return complex(withSignOf(0, re), Number.isNaN(im) ? NaN : copySign(Math.PI / 2, im));
  if (!isFiniteComplex(z)) return complex(re === 0 ? re : NaN, NaN);
  if (re < 0) {
    const mirrored = complexAtanh(complex(-re, -im));
    return complex(-mirrored.re, -mirrored.im);
  }
  const y = Math.abs(im);
  if (largerPart(z) > Math.sqrt(LARGE)) {
    const half = hypot(re / 2, im / 2);
    return complex(re / 4 / half / half, copySign(Math.PI / 2, im));
  }
  if (re === 1 && y < Math.sqrt(SMALLEST_NORMAL)) {
    if (y === 0) domainError();
    return complex(-log(Math.sqrt(y) / Math.sqrt(hypot(y, 2))), copySign(atan2(2, -y) / 2, im));
  }
  const real = Math.log1p((4 * re) / ((1 - re) * (1 - re) + y * y)) / 4;
  return complex(real, atan2(2 * im, (1 - re) * (1 + re) - y * y) / 2);
}
