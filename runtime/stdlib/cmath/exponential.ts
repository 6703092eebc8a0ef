// The complex exponential and the hyperbolic functions. Infinities and NaN follow Annex G of the C standard.
import { overflowError, valueError } from "../../core/index.ts";
import { hasInfinity, isFiniteComplex, isInfinite } from "../../types/complex/arithmetic.ts";
import { complex, type PyComplex } from "../../types/complex/complex.ts";
import { copySign } from "../../types/float/bits.ts";
import { cos, sin, tan } from "../../types/float/trigonometry.ts";
import { cosh, exp, sinh } from "../math/elementary.ts";

/** Beyond this an exponential is near to overflow, so a factor of e is held back until the sine has shrunk it. */
const LARGE_EXPONENT = 708.3964185322641;

export function domainError(): never {
  throw valueError("math domain error");
}

/** `even(re) cos(im) + i odd(re) sin(im)`. */
function oscillating(z: PyComplex, even: (x: number) => number, odd: (x: number) => number): PyComplex {
  const { re, im } = z;
  if (isInfinite(im) && !Number.isNaN(re) && !(even === exp && re === -Infinity)) domainError();
  if (!Number.isFinite(im)) {
    // With no direction, only a part that is zero or infinite whichever way it points is known.
    const [a, b] = [even(re), odd(re)];
    const vanishes = (size: number): boolean => size === 0 && (re === 0 || isInfinite(re));
    return complex(vanishes(a) ? 0 : isInfinite(re) ? Infinity : NaN, vanishes(b) ? 0 : NaN);
  }
  const large = Number.isFinite(re) && (even === exp ? re : Math.abs(re)) > LARGE_EXPONENT;
  const [x, held] = large ? [re - Math.sign(re), Math.E] : [re, 1];
  const flat = im === 0 && !Number.isFinite(re);
  const result = complex(even(x) * cos(im) * held, (flat ? Math.sign(odd(x)) || 1 : odd(x)) * sin(im) * held);
  if (isFiniteComplex(z) && hasInfinity(result)) throw overflowError("math range error");
  return result;
}

export function complexExp(z: PyComplex): PyComplex {
  return oscillating(z, exp, exp);
}

export function complexCosh(z: PyComplex): PyComplex {
  return oscillating(z, cosh, sinh);
}

export function complexSinh(z: PyComplex): PyComplex {
  return oscillating(z, sinh, cosh);
}

export function complexTanh({ re, im }: PyComplex): PyComplex {
  if (isInfinite(im) && Number.isFinite(re)) domainError();
  if (Number.isNaN(re)) return complex(NaN, im === 0 ? im : NaN);
  if (!Number.isFinite(im)) return isInfinite(re) ? complex(Math.sign(re), 0) : complex(re === 0 ? re : NaN, NaN);
  if (Math.abs(re) > LARGE_EXPONENT) return complex(copySign(1, re), 4 * sin(im) * cos(im) * exp(-2 * Math.abs(re)));
  // The addition formula, with 1 - tanh² as sech² so that it does not cancel.
  const [real, tangent, secant] = [Math.tanh(re), tan(im), 1 / cosh(re)];
  const divisor = 1 + real * tangent * (real * tangent);
  return complex((real * (1 + tangent * tangent)) / divisor, (tangent / divisor) * secant * secant);
}

export function rect(r: number, phi: number): PyComplex {
  if (isInfinite(phi) && r !== 0 && !Number.isNaN(r)) domainError();
  if (!Number.isFinite(phi)) return r === 0 ? complex(0, 0) : complex(isInfinite(r) ? Infinity : NaN, NaN);
  return phi === 0 ? complex(r, Number.isNaN(r) ? 0 : phi * copySign(1, r)) : complex(r * cos(phi), r * sin(phi));
}
