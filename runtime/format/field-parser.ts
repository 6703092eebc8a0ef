// The syntax of `str.format`: literal text, and fields such as `{name.attribute[key]!r:spec}`.
import { valueError } from "../core/index.ts";
import { parseCount } from "./spec.ts";

export interface Field {
  readonly name: string;
  /** "" when there is none. */
  readonly conversion: string;
  readonly spec: string;
}

/** Literal text, and the field that follows it. */
export interface Piece {
  readonly literal: string;
  readonly field: Field | undefined;
  /** Where the next piece starts. */
  readonly end: number;
}

/** Gives the offset of the `}`, `:` or `!` that ends a field's name. */
function endOfName(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "}" || character === ":" || character === "!") return at;
    if (character === "{") throw valueError("unexpected '{' in field name");
    if (character === "[" && (at = text.indexOf("]", at)) < 0) break;
  }
  throw valueError("expected '}' before end of string");
}

function parseField(text: string, literal: string, start: number): Piece {
  let at = endOfName(text, start);
  const name = text.slice(start, at);
  let conversion = "";
  if (text[at] === "!") {
    if (++at >= text.length) throw valueError("end of string while looking for conversion specifier");
    conversion = String.fromCodePoint(text.codePointAt(at)!);
    at += conversion.length;
    if (at < text.length && text[at] !== "}" && text[at] !== ":")
      throw valueError("expected ':' after conversion specifier");
    if (conversion === "\0") conversion = "";
  }
  const specStart = text[at] === "}" ? at : at + 1;
  for (let depth = 1; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) {
      return { literal, field: { name, conversion, spec: text.slice(specStart, at) }, end: at + 1 };
    }
  }
  throw valueError("unmatched '{' in format spec");
}

export function parsePiece(text: string, start: number): Piece {
  let at = start;
  while (at < text.length && text[at] !== "{" && text[at] !== "}") at++;
  if (at === text.length) return { literal: text.slice(start), field: undefined, end: at };
  if (text[at + 1] === text[at]) return { literal: text.slice(start, at + 1), field: undefined, end: at + 2 };
  if (text[at] === "}" || at + 1 === text.length) throw valueError(`Single '${text[at]}' encountered in format string`);
  return parseField(text, text.slice(start, at), at + 1);
}

function asKey(text: string): string | number {
  return /^\p{Nd}+$/u.test(text) ? parseCount(text) : text;
}

/** The argument that a field's name starts with, and the accessors after it. */
export function splitFieldName(name: string): [first: string | number, accessors: string] {
  const first = /^[^.[]*/.exec(name)![0];
  return [asKey(first), name.slice(first.length)];
}

/** Reads one `.attribute` or `[key]`. */
export function parseAccessor(accessors: string): [isAttribute: boolean, key: string | number, rest: string] {
  const match = /^\.([^.[]*)|^\[([^\]]*)\]/.exec(accessors);
  if (match === null) {
    throw valueError(
      accessors.startsWith("[")
        ? "Missing ']' in format string"
        : "Only '.' or '[' may follow ']' in format field specifier",
    );
  }
  const isAttribute = accessors.startsWith(".");
  const key = isAttribute ? match[1] : asKey(match[2]);
  if (key === "") throw valueError("Empty attribute in format string");
  return [isAttribute, key, accessors.slice(match[0].length)];
}
