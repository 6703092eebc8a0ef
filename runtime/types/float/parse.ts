// `float(x)`.
import { repr, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { numeralOf } from "../int/numeral.ts";
import { findDouble } from "./convert.ts";
import { SCALES } from "./round.ts";

/** The syntax of a float without its sign, for a case-insensitive regular expression. */
export const UNSIGNED_FLOAT = "(?:(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?|inf(?:inity)?|nan)";

const FLOAT = /* @__PURE__ */ new RegExp(`^[+-]?${UNSIGNED_FLOAT}$`, "i");

/** The value of text that has the syntax of a float. */
export function readFloat(text: string): number {
  const size = /inf/i.test(text) ? Infinity : /nan/i.test(text) ? NaN : undefined;
  return size === undefined ? Number(text) : text[0] === "-" ? -size : size;
}

/** Drops the underscores that stand between digits. */
export function withoutSeparators(text: string): string {
  return text.replace(/(\d)_(?=\d)/g, "$1");
}

/** The usual case: so few digits that they and their scale are exact, and one division rounds correctly. */
function readShort(text: string): number | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = at;
    else return undefined;
  }
  if (text.length === start + (point < 0 ? 0 : 1)) return undefined;
  if (text.length > 15) return Number(text);
  return (start === 0 ? digits : -digits) / SCALES[point < 0 ? 0 : text.length - 1 - point];
}

export function parseFloatValue(value: Value): number {
  if (typeof value === "number") return value;
  const short = typeof value === "string" ? readShort(value) : undefined;
  if (short !== undefined) return short;
  const converted = findDouble(value);
  if (converted !== undefined) return converted;
  const numeral = numeralOf(value);
  if (numeral === undefined) {
    throw typeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
  }
  const text = withoutSeparators(numeral);
  if (!FLOAT.test(text)) throw valueError(`could not convert string to float: ${repr(value)}`);
  return readFloat(text);
}
