// `round` on floats.
import { overflowError } from "../../core/index.ts";
import { copySign } from "./bits.ts";
import { scaledDigits } from "./digits.ts";

/** The powers of ten that are exact doubles. */
export const SCALES = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
];

export function roundHalfEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 ? 2 * Math.round(x / 2) : rounded;
}

/** The double nearest to `x` rounded to this many decimal places. */
export function roundToPlaces(x: number, places: number): number {
  if (places >= 0 && places < SCALES.length) {
    // Away from a tie, the error of the product cannot change which integer is nearest.
    const scaled = x * SCALES[places];
    const nearest = Math.round(scaled);
    if (Math.abs(scaled - nearest) < 0.5 - Math.abs(scaled) * 2.3e-16) return nearest / SCALES[places];
  }
  if (!Number.isFinite(x) || places > 323) return x;
  if (places < -308) return copySign(0, x);
  const size = Number(`${scaledDigits(Math.abs(x), places)}e${-places}`);
  if (size === Infinity) throw overflowError("rounded value too large to represent");
  return Math.sign(x) * size;
}
