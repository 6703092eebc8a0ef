// Splitting and stripping. The functions on plain text serve bytes too.
import {
  linked,
  type Member,
  type Members,
  method,
  strValue,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { CHUNK, joinChunks } from "../sequence/items.ts";
import { limitArgument } from "./arguments.ts";
import { isHighSurrogate, isLowSurrogate, splitsPair } from "./code-points.ts";
import { joinStrings } from "./join.ts";
import { findLastText, findText, standsAt } from "./search.ts";

export const LEFT = 1;
export const RIGHT = 2;
export const BOTH = 3;

const WIDE_SPACE = /[\x85\p{Z}]/u;

export function isAsciiSpace(unit: number): boolean {
  return unit === 32 || (unit <= 13 && unit >= 9);
}

export function isSpace(unit: number): boolean {
  if (unit <= 32) return unit >= 28 || (unit <= 13 && unit >= 9);
  return (
    unit >= 0x85 && unit <= 0x3000 && (unit <= 0xa0 || unit >= 0x1680) && WIDE_SPACE.test(String.fromCharCode(unit))
  );
}

/** @param asciiOnly For bytes, which have fewer kinds of space. */
function blank(unit: number, asciiOnly: boolean): boolean {
  return asciiOnly ? isAsciiSpace(unit) : isSpace(unit);
}

/** The words of a long text repeat. Sharing them leaves less to collect, and a shared one is hashed only once. */
function splitLongText(text: string, asciiOnly: boolean): string[] {
  const recent = new Array<string>(2048).fill("");
  let words: string[] = [];
  const chunks = [words];
  for (let at = 0; at < text.length; at++) {
    const start = at;
    let hash = 0;
    for (
      let unit;
      at < text.length && (((unit = text.charCodeAt(at)) > 32 && unit < 128) || !blank(unit, asciiOnly));
      at++
    )
      hash = (Math.imul(hash, 31) + unit) | 0;
    if (at === start) continue;
    const slot = Math.imul(hash, 0x9e3779b1) >>> 21;
    if (!standsAt(recent[slot], text, start, at)) recent[slot] = text.slice(start, at);
    if (words.push(recent[slot]) === CHUNK) chunks.push((words = []));
  }
  return joinChunks(chunks) as string[];
}

export function splitWords(text: string, limit: number, asciiOnly: boolean): string[] {
  if (text.length > 20_000 && limit === Infinity) return splitLongText(text, asciiOnly);
  const words: string[] = [];
  const { length } = text;
  for (let at = 0; ; at++) {
    while (at < length && blank(text.charCodeAt(at), asciiOnly)) at++;
    if (at >= length) return words;
    const start = at;
    if (words.length >= limit) at = length;
    for (let unit; at < length && (((unit = text.charCodeAt(at)) > 32 && unit < 128) || !blank(unit, asciiOnly));) at++;
    words.push(text.slice(start, at));
  }
}

export function splitWordsFromRight(text: string, limit: number, asciiOnly: boolean): string[] {
  const words: string[] = [];
  for (let at = text.length; ;) {
    while (at > 0 && blank(text.charCodeAt(at - 1), asciiOnly)) at--;
    if (at === 0) return words.reverse();
    const end = at;
    if (words.length >= limit) at = 0;
    while (at > 0 && !blank(text.charCodeAt(at - 1), asciiOnly)) at--;
    words.push(text.slice(at, end));
  }
}

export function splitOn(text: string, separator: string, limit: number): string[] {
  if (separator === "") throw valueError("empty separator");
  const parts: string[] = [];
  let done = 0;
  while (parts.length < limit) {
    const found = findText(text, separator, done);
    if (found < 0) break;
    parts.push(text.slice(done, found));
    done = found + separator.length;
  }
  parts.push(text.slice(done));
  return parts;
}

export function splitOnFromRight(text: string, separator: string, limit: number): string[] {
  if (separator === "") throw valueError("empty separator");
  const parts: string[] = [];
  let end = text.length;
  while (parts.length < limit) {
    const found = findLastText(text, separator, end);
    if (found < 0) break;
    parts.push(text.slice(found + separator.length, end));
    end = found;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}

/** @param breaks A global pattern for one character that ends a line. */
export function splitLines(text: string, breaks: RegExp, keepEnds: boolean): string[] {
  const lines: string[] = [];
  let start = 0;
  for (breaks.lastIndex = 0; breaks.test(text); breaks.lastIndex = start) {
    const end = breaks.lastIndex - 1;
    const next = text.charCodeAt(end) === 13 && text.startsWith("\n", end + 1) ? end + 2 : end + 1;
    lines.push(text.slice(start, keepEnds ? next : end));
    start = next;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

export function partitionText(text: string, separator: string, fromRight: boolean): string[] {
  if (separator === "") throw valueError("empty separator");
  const found = fromRight ? findLastText(text, separator, text.length) : findText(text, separator, 0);
  if (found < 0) return fromRight ? ["", "", text] : [text, "", ""];
  return [text.slice(0, found), separator, text.slice(found + separator.length)];
}

export function stripSpace(text: string, sides: number, asciiOnly: boolean): string {
  let start = 0;
  let end = text.length;
  if (sides & LEFT) while (start < end && blank(text.charCodeAt(start), asciiOnly)) start++;
  if (sides & RIGHT) while (end > start && blank(text.charCodeAt(end - 1), asciiOnly)) end--;
  return text.slice(start, end);
}

/** How many units the character around `offset` has, if it is among `characters`; otherwise 0. */
function listedWidth(text: string, offset: number, characters: string): number {
  const unit = text.charCodeAt(offset);
  if (!isHighSurrogate(unit) && !isLowSurrogate(unit)) {
    if (characters.length > 4) return characters.includes(text[offset]) ? 1 : 0;
    for (let at = 0; at < characters.length; at++) if (characters.charCodeAt(at) === unit) return 1;
    return 0;
  }
  const character = String.fromCodePoint(text.codePointAt(splitsPair(text, offset) ? offset - 1 : offset)!);
  return findText(characters, character, 0) >= 0 ? character.length : 0;
}

export function stripCharacters(text: string, sides: number, characters: string): string {
  let start = 0;
  let end = text.length;
  let width: number;
  if (sides & LEFT) while (start < end && (width = listedWidth(text, start, characters)) > 0) start += width;
  if (sides & RIGHT) while (end > start && (width = listedWidth(text, end - 1, characters)) > 0) end -= width;
  return text.slice(start, end);
}

function splitter(onSpace: typeof splitWords, onSeparator: typeof splitOn): Member {
  return method("sep?, maxsplit?", (self: string, sep: Value = null, maxsplit?: Value) => {
    const limit = limitArgument(maxsplit);
    if (sep === null) return onSpace(self, limit, false);
    const separator = strValue(sep);
    if (separator === undefined) throw typeError(`must be str or None, not ${typeName(sep)}`);
    return onSeparator(self, separator, limit);
  });
}

function partitioner(fromRight: boolean): Member {
  return method("sep, /", (self: string, sep: Value) => {
    const separator = strValue(sep);
    if (separator === undefined) throw typeError(`must be str, not ${typeName(sep)}`);
    return tuple(partitionText(self, separator, fromRight));
  });
}

function stripper(name: string, sides: number): Member {
  return method("chars?, /", (self: string, chars: Value = null) => {
    if (chars === null) return stripSpace(self, sides, false);
    const characters = strValue(chars);
    if (characters === undefined) throw typeError(`${name} arg must be None or str`);
    return stripCharacters(self, sides, characters);
  });
}

const LINE_BREAK = /[\n-\r\x1c-\x1e\x85\u2028\u2029]/g;
const RARE_LINE_BREAK = /[\v-\r\x1c-\x1e\x85\u2028\u2029]/;

export const strSplit = (): Members =>
  linked({
    split: splitter(splitWords, splitOn),
    rsplit: splitter(splitWordsFromRight, splitOnFromRight),
    splitlines: method("keepends?", (self: string, keepends: Value = false) => {
      const keepsEnds = truth(keepends);
      if (keepsEnds || RARE_LINE_BREAK.test(self)) return splitLines(self, LINE_BREAK, keepsEnds);
      const lines = splitOn(self, "\n", Infinity);
      if (lines[lines.length - 1] === "") lines.pop();
      return lines;
    }),
    partition: partitioner(false),
    rpartition: partitioner(true),
    strip: stripper("strip", BOTH),
    lstrip: stripper("lstrip", LEFT),
    rstrip: stripper("rstrip", RIGHT),
    join: method("iterable, /", joinStrings),
  });
