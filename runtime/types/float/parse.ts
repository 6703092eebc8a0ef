// `float(x)`.
import { repr, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { numeralOf } from "../int/numeral.ts";
import { findDouble } from "./convert.ts";

/** The syntax of a float without its sign, for a case-insensitive regular expression. */
export const UNSIGNED_FLOAT = "(?:(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?|inf(?:inity)?|nan)";

const DECIMAL = /^-?\d+(?:\.\d+)?$/;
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

export function parseFloatValue(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "string" && DECIMAL.test(value)) return Number(value);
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
