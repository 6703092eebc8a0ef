// `float.hex` and `float.fromhex`.
import { overflowError, valueError } from "../../core/index.ts";
import { scaledToDouble } from "../int/ratio.ts";
import { decompose, signBit } from "./bits.ts";
import { readFloat } from "./parse.ts";
import { floatRepr } from "./repr.ts";

export function floatToHex(x: number): string {
  if (!Number.isFinite(x)) return floatRepr(x);
  const sign = signBit(x) ? "-" : "";
  if (x === 0) return `${sign}0x0.0p+0`;
  const [significand, exponent] = decompose(Math.abs(x));
  const digits = significand.toString(16).padStart(14, "0");
  return `${sign}0x${digits[0]}.${digits.slice(1)}p${exponent < -52 ? "" : "+"}${exponent + 52}`;
}

const HEX_FLOAT =
  /^[ \t-\r]*([+-]?)(?:(inf|infinity|nan)|(?:0x)?(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?)[ \t-\r]*$/i;

export function floatFromHex(text: string): number {
  const parts = HEX_FLOAT.exec(text);
  if (parts === null) throw valueError("invalid hexadecimal floating-point string");
  const [, sign, word, whole, fraction = "", exponent = "0"] = parts as (string | undefined)[];
  if (word !== undefined) return readFloat(sign + word);
  const size = scaledToDouble(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length);
  if (size === Infinity) throw overflowError("hexadecimal value too large to represent as a float");
  return sign === "-" ? -size : size;
}
