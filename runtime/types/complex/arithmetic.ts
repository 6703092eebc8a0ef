// Complex arithmetic, with the treatment of infinities that Annex G of the C standard asks for.
import { overflowError, zeroDivisionError } from "../../core/index.ts";
import { copySign } from "../float/bits.ts";
import { doublePow, wideExp, wideLog } from "../float/exp-log.ts";
import { hypot } from "../float/hypot.ts";
import { atan2, cos, sin } from "../float/trigonometry.ts";
import { complex, type PyComplex } from "./complex.ts";

export function isInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

export function hasInfinity(z: PyComplex): boolean {
  return isInfinite(z.re) || isInfinite(z.im);
}

export function isFiniteComplex(z: PyComplex): boolean {
  return Number.isFinite(z.re) && Number.isFinite(z.im);
}

/** Where an infinite number points: each infinite part becomes a one, and any other a zero. */
function direction(z: PyComplex): PyComplex {
  return complex(copySign(+isInfinite(z.re), z.re), copySign(+isInfinite(z.im), z.im));
}

function withoutNaN(z: PyComplex): PyComplex {
  return complex(Number.isNaN(z.re) ? 0 : z.re, Number.isNaN(z.im) ? 0 : z.im);
}

export function complexProduct(a: PyComplex, b: PyComplex): PyComplex {
  const re = a.re * b.re - a.im * b.im;
  const im = a.re * b.im + a.im * b.re;
  return Number.isNaN(re) && Number.isNaN(im) ? recoverProduct(a, b) : complex(re, im);
}

/** A product with an infinite factor, or one that overflowed, is infinite even where its parts cancel to NaN. */
function recoverProduct(a: PyComplex, b: PyComplex): PyComplex {
  const overflowed = [a.re * b.re, a.im * b.im, a.re * b.im, a.im * b.re].some(isInfinite);
  if (!overflowed && !hasInfinity(a) && !hasInfinity(b)) return complex(NaN, NaN);
  const [x, y] = [a, b].map((z) => (hasInfinity(z) ? direction(z) : withoutNaN(z)));
  return complex(Infinity * (x.re * y.re - x.im * y.im), Infinity * (x.re * y.im + x.im * y.re));
}

/** Smith's method, which scales by the larger part of the divisor. A real dividend has no imaginary zero to add. */
export function complexQuotient(a: PyComplex | number, b: PyComplex): PyComplex {
  if (b.re === 0 && b.im === 0) throw zeroDivisionError("division by zero");
  const wide = Math.abs(b.re) >= Math.abs(b.im);
  const ratio = wide ? b.im / b.re : b.re / b.im;
  const scale = wide ? b.re + b.im * ratio : b.re * ratio + b.im;
  let re: number;
  let im: number;
  if (typeof a === "number") {
    re = (wide ? a : a * ratio) / scale;
    im = (wide ? -a * ratio : -a) / scale;
  } else {
    re = (wide ? a.re + a.im * ratio : a.re * ratio + a.im) / scale;
    im = (wide ? a.im - a.re * ratio : a.im * ratio - a.re) / scale;
  }
  return Number.isNaN(re) && Number.isNaN(im) ? recoverQuotient(a, b) : complex(re, im);
}

function recoverQuotient(a: PyComplex | number, b: PyComplex): PyComplex {
  if (typeof a === "number") {
    if (!Number.isFinite(a) || !hasInfinity(b)) return complex(NaN, NaN);
    return complex(copySign(0, a * direction(b).re), copySign(0, -a * direction(b).im));
  }
  const large = hasInfinity(a) && isFiniteComplex(b);
  if (!large && !(hasInfinity(b) && isFiniteComplex(a))) return complex(NaN, NaN);
  const [x, y, size] = large ? [direction(a), b, Infinity] : [a, direction(b), 0];
  return complex(size * (x.re * y.re + x.im * y.im), size * (x.im * y.re - x.re * y.im));
}

export function complexAbs(z: PyComplex): number {
  const size = hypot(z.re, z.im);
  if (size === Infinity && isFiniteComplex(z)) throw overflowError("absolute value too large");
  return size;
}

function integerPower(base: PyComplex, exponent: number): PyComplex {
  let result = complex(1, 0);
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest >>= 1) {
    if (rest & 1) result = complexProduct(result, square);
    if (rest > 1) square = complexProduct(square, square);
  }
  if (exponent >= 0) return result;
  if (result.re === 0 && result.im === 0) throw zeroDivisionError("zero to a negative or complex power");
  return complexQuotient(complex(1, 0), result);
}

function polarPower(base: PyComplex, exponent: PyComplex): PyComplex {
  if (base.re === 0 && base.im === 0) {
    if (exponent.im !== 0 || exponent.re < 0) throw zeroDivisionError("zero to a negative or complex power");
    return complex(0, 0);
  }
  const size = hypot(base.re, base.im);
  const angle = atan2(base.im, base.re);
  let length = doublePow(size, exponent.re);
  let phase = angle * exponent.re;
  if (exponent.im !== 0) {
    length *= wideExp(-angle * exponent.im, 0, 0);
    phase += exponent.im * (size < Infinity ? wideLog(size) : size);
  }
  if (isInfinite(phase)) throw zeroDivisionError("zero to a negative or complex power");
  return complex(length * cos(phase), length * sin(phase));
}

export function complexPower(base: PyComplex, exponent: PyComplex): PyComplex {
  const small = exponent.im === 0 && Number.isInteger(exponent.re) && Math.abs(exponent.re) <= 100;
  const result = small ? integerPower(base, exponent.re) : polarPower(base, exponent);
  if (hasInfinity(result)) throw overflowError("complex exponentiation");
  return result;
}
