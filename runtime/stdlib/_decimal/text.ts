// Writing decimals: `str`, engineering notation and `format`.
import { strValue, typeError, type Value, valueError } from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import type { Context } from "./context.ts";
import { Decimal, FINITE, INFINITE, SIGNALING_NAN } from "./decimal.ts";
import { rescale, type Rounding } from "./rounding.ts";

function specialText({ kind, coefficient }: Decimal): string {
  return kind === INFINITE ? "Infinity" : `${kind === SIGNALING_NAN ? "s" : ""}NaN${coefficient || ""}`;
}

/** The digits before and after a point that stands `point` places into them. */
function splitAt(digits: string, point: number): [whole: string, fraction: string] {
  return point <= 0
    ? ["0", "0".repeat(-point) + digits]
    : [digits.slice(0, point).padEnd(point, "0"), digits.slice(point)];
}

function exponentText(capital: boolean, exponent: number): string {
  return `${capital ? "E" : "e"}${exponent < 0 ? "" : "+"}${exponent}`;
}

export function decimalText(x: Decimal, capitals: number, engineering = false): string {
  const sign = x.negative ? "-" : "";
  if (x.kind !== FINITE) return sign + specialText(x);
  const digits = `${x.coefficient}`;
  const places = digits.length + x.exponent;
  let point = x.exponent <= 0 && places > -6 ? places : 1;
  // The exponent becomes a multiple of three. A zero gains digits after its point for that, and others before it.
  if (engineering && point !== places)
    point = x.isZero ? ((((places + 1) % 3) + 3) % 3) - 1 : ((((places - 1) % 3) + 3) % 3) + 1;
  const [whole, fraction] = splitAt(digits, point);
  return (
    sign + whole + (fraction && `.${fraction}`) + (point === places ? "" : exponentText(capitals === 1, places - point))
  );
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(0?)((?!0)\d*)([,_]?)(?:\.(?=[\d,_])(\d*)([,_]?))?([eEfFgGnN%]?)$/su;

interface Punctuation {
  point: string;
  separator: string;
  /** The sizes of the groups from the right. A zero repeats the last one, and 127 ends the grouping. */
  groups: number[];
}

/** The second argument of `__format__`: a dict such as `locale.localeconv` gives. */
function overridden(punctuation: Punctuation, conventions: Value): Punctuation {
  if (!(conventions instanceof PyDict)) throw typeError("optional argument must be a dict");
  const text = (key: string): string | undefined => strValue(conventions.get(key) ?? null);
  const grouping = conventions.get("grouping") ?? punctuation.groups;
  const groups = Array.isArray(grouping)
    ? (grouping as number[])
    : Array.from(text("grouping") ?? "", (size) => size.charCodeAt(0));
  const [point, separator] = [
    text("decimal_point") ?? punctuation.point,
    text("thousands_sep") ?? punctuation.separator,
  ];
  if (codePointLength(point) !== 1 || codePointLength(separator) > 1 || groups.some((size) => size > 127)) {
    throw valueError("invalid override dict");
  }
  return { point, separator, groups };
}

/** Leading zeros, which are grouped too, bring the result to `width`. */
function grouped(digits: string, { separator, groups }: Punctuation, width: number): string {
  let result = "";
  let rest = digits;
  for (let at = 0, size = Infinity; ; at++) {
    if (separator !== "" && groups[at] > 0) size = groups[at] === 127 ? Infinity : groups[at];
    const taken = Math.min(size, Math.max(rest.length, width - result.length, 1));
    result = rest.slice(-taken).padStart(taken, "0") + result;
    rest = rest.slice(0, -taken);
    if (rest === "" && result.length >= width) return result;
    result = separator + result;
  }
}

function toSignificant(x: Decimal, digits: number, rounding: Rounding): Decimal {
  if (x.isZero) return x;
  const rounded = rescale(x, x.adjusted + 1 - digits, rounding);
  return rounded.digits > digits ? rescale(rounded, rounded.exponent + 1, rounding) : rounded;
}

/** A finite number in the style `e`, `f` or `g`. */
function present(
  x: Decimal,
  style: string,
  precision: number | undefined,
  rounding: Rounding,
): [Decimal, point: number] {
  if (style === "f") {
    const fixed = rescale(
      x,
      precision === undefined ? (x.isZero ? Math.min(x.exponent, 0) : x.exponent) : -precision,
      rounding,
    );
    return [fixed, fixed.adjusted + 1];
  }
  if (style === "e")
    return precision === undefined ? [x, 1] : [toSignificant(x, precision + 1, rounding), x.isZero ? 1 - precision : 1];
  const short = precision !== undefined && x.digits > precision ? toSignificant(x, precision || 1, rounding) : x;
  return [short, short.exponent <= 0 && short.adjusted >= -6 ? short.adjusted + 1 : 1];
}

export function formatDecimal(context: Context, x: Decimal, spec: string, conventions?: Value): string {
  const parts = SPEC.exec(spec);
  if (parts === null) throw valueError("invalid format string");
  const [, fill = " ", align = ">", signStyle, noNegativeZero, alternate, zeros, widthText, separator] = parts;
  const [precisionText = "", fractionSeparator = "", givenType] = parts.slice(9);
  const [width, type] = [Number(widthText), givenType || (context.capitals ? "G" : "g")];
  if (
    (zeros && parts[2]) ||
    (/n/i.test(type) && separator + fractionSeparator) ||
    Math.max(width, +precisionText) >= 1e18
  ) {
    throw valueError("invalid format string");
  }
  if (type === "N") warn(deprecationWarningType, "Format specifier 'N' is deprecated");
  let punctuation: Punctuation = { point: ".", separator, groups: [3] };
  if (conventions !== undefined) punctuation = overridden(punctuation, conventions);

  const signOf = (negative: boolean): string => (negative ? "-" : signStyle === "-" ? "" : signStyle);
  let sign = signOf(x.negative);
  let body = type === "%" ? "%" : "";
  if (x.kind === FINITE) {
    const style = type === "%" ? "f" : type.toLowerCase();
    const scaled = type === "%" ? new Decimal(x.negative, x.coefficient, x.exponent + 2) : x;
    const [shown, point] = present(scaled, style, precisionText ? +precisionText : undefined, context.rounding);
    const [whole, fraction] = splitAt(`${shown.coefficient}`, point);
    const exponent = shown.adjusted + 1 - point;
    if (exponent !== 0 || style === "e") body = exponentText(type < "a", exponent);
    if (fraction || alternate)
      body =
        punctuation.point +
        (fractionSeparator ? fraction.replace(/\d{3}(?=\d)/g, `$&${fractionSeparator}`) : fraction) +
        body;
    if (noNegativeZero && shown.isZero) sign = signOf(false);
    body = grouped(whole, punctuation, zeros ? width - sign.length - body.length : 0) + body;
  } else body = specialText(x) + body;

  const margin = Math.max(0, width - codePointLength(sign + body));
  if (align === "=") return sign + fill.repeat(margin) + body;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(margin / 2) : margin;
  return fill.repeat(before) + sign + body + fill.repeat(margin - before);
}
