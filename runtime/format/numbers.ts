// `__format__` of int, float and complex.
import { type Int, overflowError, valueError } from "../core/index.ts";
import { toDouble } from "../types/float/convert.ts";
import { intToDecimal, prefixedDigits } from "../types/int/text.ts";
import { floatText, isNegative } from "./float-text.ts";
import { type FormatSpec, pad, parseSpec, unknownCode } from "./spec.ts";

/** Leading zeros, which are grouped too, bring the result to `width`. */
function groupDigits(digits: string, separator: string, size: number, width: number): string {
  const needed = width - Math.floor((width - 1) / (size + 1));
  const padded = needed > digits.length ? digits.padStart(needed, "0") : digits;
  let end = padded.length % size || size;
  let result = padded.slice(0, end);
  for (; end < padded.length; end += size) result += separator + padded.slice(end, end + size);
  return result;
}

function signText(negative: boolean, sign: string): string {
  return negative ? "-" : sign === "-" ? "" : sign;
}

/** Lays out a sign or base prefix, the digits of the integer part, and what follows them. */
function layOut(prefix: string, digits: string, rest: string, spec: FormatSpec, groupSize: number): string {
  const align = spec.align || (spec.zeroPadded ? "=" : ">");
  const room = spec.width - prefix.length - rest.length;
  const grouped =
    spec.grouping === "" || digits === ""
      ? digits
      : groupDigits(digits, spec.grouping, groupSize, align === "=" && spec.fill === "0" ? room : 0);
  if (room <= grouped.length) return prefix + grouped + rest;
  if (align === "=") return prefix + spec.fill.repeat(room - grouped.length) + grouped + rest;
  const text = prefix + grouped + rest;
  return pad(text, text.length, spec, align);
}

function formatCharacter(value: Int, spec: FormatSpec): string {
  if (spec.sign !== "") throw valueError("Sign not allowed with integer format specifier 'c'");
  if (spec.alternate) throw valueError("Alternate form (#) not allowed with integer format specifier 'c'");
  if (BigInt.asIntN(64, BigInt(value)) !== BigInt(value))
    throw overflowError("Python int too large to convert to C long");
  if (value < 0 || value > 0x10ffff) throw overflowError("%c arg not in range(0x110000)");
  return pad(String.fromCodePoint(Number(value)), 1, spec, spec.align === "" || spec.align === "=" ? ">" : spec.align);
}

export function formatInt(value: Int, specText: string, typeName = "int"): string {
  const spec = parseSpec(specText, typeName);
  const { type } = spec;
  const decimal = type === "" || type === "d" || type === "n";
  if (!decimal && !"xXboc".includes(type)) {
    if ("eEfFgG%".includes(type)) return formatFloat(toDouble(value), specText, typeName);
    throw unknownCode(type, typeName);
  }
  if (spec.precision >= 0) throw valueError("Precision not allowed in integer format specifier");
  if (spec.noNegativeZero) throw valueError("Negative zero coercion (z) not allowed in integer format specifier");
  if (type === "c") return formatCharacter(value, spec);
  const magnitude = value < 0 ? -value : value;
  const sign = signText(value < 0, spec.sign);
  if (decimal) return layOut(sign, intToDecimal(magnitude), "", spec, 3);
  const digits = prefixedDigits(magnitude, type === "b" ? 2 : type === "o" ? 8 : 16, "");
  return layOut(spec.alternate ? `${sign}0${type}` : sign, type === "X" ? digits.toUpperCase() : digits, "", spec, 4);
}

function layOutFloat(value: number, text: string, spec: FormatSpec): string {
  const negative = isNegative(value) && !(spec.noNegativeZero && /^[0.]+(?:[eE%]|$)/.test(text));
  const sign = signText(negative, spec.sign);
  if (spec.grouping === "" && spec.fractionGrouping === "") return layOut(sign, "", text, spec, 3);
  if (spec.fractionGrouping === "" && spec.type === "f" && spec.precision > 0 && Number.isFinite(value)) {
    return layOut(sign, text.slice(0, -spec.precision - 1), text.slice(-spec.precision - 1), spec, 3);
  }
  const [, digits, point, fraction, rest] = /^(\d*)(\.?)(\d*)(.*)/.exec(text)!;
  const grouped =
    spec.fractionGrouping === "" ? fraction : fraction.replace(/\d{3}(?=\d)/g, `$&${spec.fractionGrouping}`);
  return layOut(sign, digits, point + grouped + rest, spec, 3);
}

function checkFloatSpec(spec: FormatSpec, types: string, typeName: string): void {
  if (spec.type !== "f" && !types.includes(spec.type)) throw unknownCode(spec.type, typeName);
  if (spec.precision >= 2 ** 31) throw valueError("precision too big");
}

export function formatFloat(value: number, specText: string, typeName = "float"): string {
  const spec = parseSpec(specText, typeName);
  const { type, precision, alternate } = spec;
  checkFloatSpec(spec, "eEFgGn%", typeName);
  const magnitude = Math.abs(value);
  const text =
    type === "%"
      ? `${floatText(magnitude * 100, "f", precision, alternate)}%`
      : floatText(magnitude, type === "n" ? "g" : type, precision, alternate);
  return layOutFloat(value, text, spec);
}

function complexPart(value: number, spec: FormatSpec): string {
  const { type, precision, alternate } = spec;
  const shortest = type === "" && precision < 0;
  const text = floatText(
    Math.abs(value),
    shortest ? "" : type === "n" || type === "" ? "g" : type,
    precision,
    alternate,
  );
  return layOutFloat(value, shortest ? text.replace(/\.0$/, alternate ? "." : "") : text, { ...spec, width: -1 });
}

export function formatComplex(re: number, im: number, specText: string, typeName = "complex"): string {
  const spec = parseSpec(specText, typeName);
  checkFloatSpec(spec, "eEFgGn", typeName);
  if (spec.fill === "0") throw valueError("Zero padding is not allowed in complex format specifier");
  if (spec.align === "=") throw valueError("'=' alignment flag is not allowed in complex format specifier");
  let text: string;
  if (spec.type === "" && Object.is(re, 0)) text = `${complexPart(im, spec)}j`;
  else {
    text = `${complexPart(re, spec)}${complexPart(im, { ...spec, sign: "+" })}j`;
    if (spec.type === "") text = `(${text})`;
  }
  return pad(text, text.length, spec, spec.align || ">");
}
