// The digits of a float in each presentation, without sign or padding. `format` and `%` share them.
import { floatDigits } from "../types/float/digits.ts";
import { floatRepr } from "../types/float/repr.ts";

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function scientific(magnitude: number, precision: number): [mantissa: string, exponent: number] {
  const text = floatDigits(magnitude, "e", precision);
  const mark = text.indexOf("e");
  return [text.slice(0, mark), Number(text.slice(mark + 1))];
}

function exponentText(exponent: number): string {
  const size = Math.abs(exponent);
  return `e${exponent < 0 ? "-" : "+"}${size < 10 ? "0" : ""}${size}`;
}

function withPoint(digits: string): string {
  return digits.includes(".") ? digits : `${digits}.`;
}

function withoutTrailingZeros(digits: string): string {
  if (!digits.includes(".")) return digits;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, digits[end - 1] === "." ? end - 1 : end);
}

/** @param likeRepr Keeps a digit after the point in fixed notation, as a spec without a type asks. */
function general(magnitude: number, precision: number, alternate: boolean, likeRepr: boolean): string {
  const significant = alternate ? Math.max(1, precision) : Math.max(1, Math.min(precision, 800));
  const [mantissa, exponent] = scientific(magnitude, significant - 1);
  const finish = alternate ? withPoint : withoutTrailingZeros;
  if (exponent < -4 || exponent >= significant - +likeRepr) return finish(mantissa) + exponentText(exponent);
  const digits = mantissa[0] + mantissa.slice(2);
  const fixed = finish(
    exponent < 0
      ? `0.${"0".repeat(-exponent - 1)}${digits}`
      : `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`,
  );
  return likeRepr && !fixed.includes(".") ? `${fixed}.0` : fixed;
}

/**
 * @param type One of `eEfFgG`, or "" for the style of `repr`.
 * @param precision Negative for the default.
 */
export function floatText(magnitude: number, type: string, precision: number, alternate: boolean): string {
  if (type === "E" || type === "F" || type === "G") {
    return floatText(magnitude, type.toLowerCase(), precision, alternate).toUpperCase();
  }
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? "nan" : "inf";
  const places = precision < 0 ? 6 : precision;
  const point = alternate && places === 0 ? "." : "";
  if (type === "f") return floatDigits(magnitude, "f", places) + point;
  if (type === "e") {
    const [mantissa, exponent] = scientific(magnitude, places);
    return mantissa + point + exponentText(exponent);
  }
  if (type === "g" || precision >= 0) return general(magnitude, places, alternate, type === "");
  const shortest = floatRepr(magnitude);
  return alternate && !shortest.includes(".") ? shortest.replace("e", ".e") : shortest;
}
