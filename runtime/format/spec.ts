// The format mini-language: [[fill]align][sign][z][#][0][width][grouping][.[precision][grouping]][type]
import { type PyException, valueError } from "../core/index.ts";
import { codePointLength } from "../types/str/code-points.ts";

/** A part that was left out is "", or -1 for a number. */
export interface FormatSpec {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly noNegativeZero: boolean;
  readonly alternate: boolean;
  /** The `0` flag, which also sets the fill. */
  readonly zeroPadded: boolean;
  readonly width: number;
  readonly grouping: string;
  readonly precision: number;
  readonly fractionGrouping: string;
  readonly type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(\p{Nd}*)(,_|_,|[,_]?)(?:(\.)(\p{Nd}*)(,_|_,|[,_]?))?(.*)$/su;

const parsed = new Map<string, FormatSpec>();

/** Decimal digits come in runs of ten, and some runs are adjacent. */
export function digitValue(digit: string): number {
  const point = digit.codePointAt(0)!;
  let first = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (point - first) % 10;
}

export function parseCount(digits: string, limit = 2 ** 63): number {
  const count = Number(digits.replace(/[^0-9]/gu, (digit) => `${digitValue(digit)}`));
  if (count >= limit) throw valueError("Too many decimal digits in format string");
  return digits === "" ? -1 : count;
}

/** A character of a format string, as an error message shows it. */
export function showCode(code: string): string {
  return code > " " && code < "\x7f" ? code : `\\x${code.codePointAt(0)!.toString(16)}`;
}

export function unknownCode(type: string, typeName: string): PyException {
  return valueError(`Unknown format code '${showCode(type)}' for object of type '${typeName}'`);
}

export function groupingError(grouping: string, type: string): PyException {
  return valueError(`Cannot specify '${grouping}' with '${showCode(type)}'.`);
}

function parse(text: string, typeName: string): FormatSpec {
  const [, fill, align = "", sign, z, hash, width, grouping, dot, precision = "", fractionGrouping = "", type] =
    SPEC.exec(text)!;
  const zeroPadded = fill === undefined && width.startsWith("0");
  const spec: FormatSpec = {
    fill: fill ?? (zeroPadded ? "0" : " "),
    align,
    sign,
    noNegativeZero: z !== "",
    alternate: hash !== "",
    zeroPadded,
    width: parseCount(width),
    grouping,
    precision: parseCount(precision),
    fractionGrouping,
    type,
  };
  if (grouping.length > 1 || fractionGrouping.length > 1) throw valueError("Cannot specify both ',' and '_'.");
  if (dot && precision + fractionGrouping === "") throw valueError("Format specifier missing precision");
  if (codePointLength(type) > 1)
    throw valueError(`Invalid format specifier '${text}' for object of type '${typeName}'`);
  if (grouping && !(grouping === "_" ? "deEfFgG%boxX" : "deEfFgG%").includes(type)) throw groupingError(grouping, type);
  if (fractionGrouping && type === "n") throw groupingError(fractionGrouping, type);
  return spec;
}

/** @param typeName The class of the object being formatted, for errors. */
export function parseSpec(text: string, typeName: string): FormatSpec {
  let spec = parsed.get(text);
  if (spec === undefined) {
    if (parsed.size >= 1000) parsed.clear();
    parsed.set(text, (spec = parse(text, typeName)));
  }
  return spec;
}

/** Pads `text`, of `length` characters, to the spec's width. */
export function pad(text: string, length: number, { width, fill }: FormatSpec, align: string): string {
  const margin = width - length;
  if (margin <= 0) return text;
  if (align === "<") return text + fill.repeat(margin);
  if (align === ">") return fill.repeat(margin) + text;
  return fill.repeat(Math.floor(margin / 2)) + text + fill.repeat(Math.ceil(margin / 2));
}
