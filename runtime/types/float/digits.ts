// The decimal digits of a double, to any precision. JavaScript's own are exact too, but round ties away from zero.
import { decompose, ldexp } from "./bits.ts";
import { floatRepr, padExponent } from "./repr.ts";

/** No double has a digit other than zero this far after its point, or after its first digit. */
const MOST_DIGITS = 1100;

/** `size * 10 ** places`, rounded half to even. */
export function scaledDigits(size: number, places: number): bigint {
  const [significand, exponent] = decompose(size);
  const scale = 10n ** BigInt(Math.abs(places));
  const numerator = (significand << BigInt(Math.max(exponent, 0))) * (places > 0 ? scale : 1n);
  const denominator = (places > 0 ? 1n : scale) << BigInt(Math.max(-exponent, 0));
  const quotient = numerator / denominator;
  return 2n * (numerator % denominator) + (quotient & 1n) > denominator ? quotient + 1n : quotient;
}

function mayBeTie(size: number, places: number): boolean {
  if (places < 0) return Number.isInteger(size);
  const halves = ldexp(size, places + 1);
  return Number.isInteger(halves) && !Number.isInteger(halves / 2);
}

function withPoint(digits: string, whole: number, precision: number): string {
  return precision === 0 ? digits : `${digits.slice(0, whole)}.${digits.slice(whole).padEnd(precision, "0")}`;
}

const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** The point and the digits after it, by those digits with a 1 in front. */
const fractions: string[] = /* @__PURE__ */ new Array<string>(2000);

/** Where one product is far enough from a tie that its own rounding cannot matter. */
function quickFixed(size: number, scale: number): string | undefined {
  const scaled = size * scale;
  const rounded = Math.floor(scaled + 0.5);
  if (scaled > 1e12 || Math.abs(scaled - rounded) > 0.499) return undefined;
  const whole = Math.floor(rounded / scale);
  const marked = rounded - (whole - 1) * scale;
  if (scale === 1) return `${whole}`;
  return `${whole}${scale > 1000 ? pointed(marked) : (fractions[marked] ??= pointed(marked))}`;
}

function pointed(marked: number): string {
  return `.${`${marked}`.slice(1)}`;
}

function fixed(size: number, precision: number): string {
  const quick = precision < SCALES.length ? quickFixed(size, SCALES[precision]) : undefined;
  if (quick !== undefined) return quick;
  if (size < 1e21 && precision <= 100 && !mayBeTie(size, precision)) return size.toFixed(precision);
  const places = Math.min(precision, MOST_DIGITS);
  const digits = `${scaledDigits(size, places)}`.padStart(places + 1, "0");
  return withPoint(digits, digits.length - places, precision);
}

function scientific(size: number, precision: number): string {
  const text = size.toExponential(Math.min(precision, 100));
  const exponent = text.slice(text.indexOf("e"));
  const places = Math.min(precision, MOST_DIGITS) - Number(exponent.slice(1));
  if (precision <= 100 && !mayBeTie(size, places)) return text;
  // Digits that carried into the next power of ten were all nines, and a tie after a nine rounds up either way.
  const carried = precision <= 100 && size < Number(`1${exponent}`);
  return carried ? text : withPoint(`${scaledDigits(size, places)}`, 1, precision) + exponent;
}

/** What C's `printf` gives for `%.*f` or `%.*e`: `-1.50`, `1.50e+02`, `2`, `inf`. */
export function floatDigits(value: number, mode: "f" | "e", precision: number): string {
  if (!Number.isFinite(value)) return floatRepr(value);
  const size = Math.abs(value);
  const text = mode === "f" ? fixed(size, precision) : padExponent(scientific(size, precision));
  return value < 0 || Object.is(value, -0) ? `-${text}` : text;
}
