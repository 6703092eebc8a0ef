// The gamma function, by the 13-term Lanczos approximation. CPython uses the same one, so the results are the same.
import { doublePow } from "../../types/float/exp-log.ts";
import { cos, sin } from "../../types/float/trigonometry.ts";
import { exp, log } from "./elementary.ts";

const G = 6.02468004077673;

/** The sum is a ratio of two polynomials, given here from the constant term up. */
const NUMERATOR = [
  23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028, 1439720407.3117216,
  248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348, 8071.672002365816, 210.82427775157936,
  2.5066282746310002,
];
const DENOMINATOR = [
  0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1,
];

function lanczosSum(x: number): number {
  const evaluate = (coefficients: number[]): number =>
    x < 5
      ? coefficients.reduceRight((sum, next) => sum * x + next)
      : coefficients.reduce((sum, next) => sum / x + next);
  return evaluate(NUMERATOR) / evaluate(DENOMINATOR);
}

/** `sin(pi * x)` for a positive `x`, measured from the nearest quarter turn so that it is accurate near its zeros. */
function sinPi(x: number): number {
  const quarter = Math.round(2 * (x % 2));
  const angle = Math.PI * ((x % 2) - quarter / 2);
  return (quarter & 2 ? -1 : 1) * (quarter & 1 ? cos(angle) : sin(angle));
}

function isPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

export function gamma(x: number): number {
  if (isPole(x) || x === -Infinity || Number.isNaN(x)) return NaN;
  const size = Math.abs(x);
  if (Number.isInteger(x) && x <= 23) return x < 3 ? 1 : (x - 1) * gamma(x - 1);
  if (size < 1e-20) return 1 / x;
  if (size > 200) return x > 0 ? Infinity : -0 / sinPi(size);
  const shifted = size + (G - 0.5);
  const roundoff = size > G - 0.5 ? shifted - size - (G - 0.5) : shifted - (G - 0.5) - size;
  const correction = (roundoff * G) / shifted;
  // The power alone may overflow, so a large one is applied in two halves.
  const powers = size < 140 ? [size - 0.5] : [size / 2 - 0.25, size / 2 - 0.25];
  const factors = powers.map((power) => doublePow(shifted, power));
  if (x > 0) {
    const base = lanczosSum(size) / exp(shifted);
    return factors.reduce((result, factor) => result * factor, base + correction * base);
  }
  const base = ((-Math.PI / sinPi(size) / size) * exp(shifted)) / lanczosSum(size);
  return factors.reduce((result, factor) => result / factor, base - correction * base);
}

export function lgamma(x: number): number {
  const size = Math.abs(x);
  if (isPole(x)) return NaN;
  if (!Number.isFinite(x)) return size;
  if (x === 1 || x === 2) return 0;
  if (size < 1e-20) return -log(size);
  const positive = log(lanczosSum(size)) - G + (size - 0.5) * (log(size + G - 0.5) - 1);
  return x > 0 ? positive : log(Math.PI) - log(Math.abs(sinPi(size))) - log(size) - positive;
}
