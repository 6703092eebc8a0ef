// Finding, counting and replacing substrings.
import { isTuple, linked, type Members, method, strValue, typeError, typeName, valueError } from "../../core/index.ts";
import type { Value } from "../../core/index.ts";
import { boundArgument, limitArgument, stringArgument } from "./arguments.ts";
import { LONG_TEXT, TextBuilder } from "./builder.ts";
import {
  codePointLength,
  indexAtOffset,
  isHighSurrogate,
  isLowSurrogate,
  offsetsOf,
  splitsPair,
} from "./code-points.ts";

/** Beyond this length of what is sought, the engine's search can take quadratic time. */
const LONG_PART = 250;

/** Whether the engine could match an end of `part` against half of a character. */
function hasLooseEnd(part: string): boolean {
  return part.length > 0 && (isLowSurrogate(part.charCodeAt(0)) || isHighSurrogate(part.charCodeAt(part.length - 1)));
}

/** Whether the engine's `replaceAll` is exact for this part, and worth its high fixed cost. */
function suitsEngine(text: string, part: string): boolean {
  return text.length > 200 && part.length <= LONG_PART && !hasLooseEnd(part);
}

function cutsCharacter(text: string, part: string, offset: number): boolean {
  return hasLooseEnd(part) && (splitsPair(text, offset) || splitsPair(text, offset + part.length));
}

/** Knuth, Morris and Pratt's search, which is linear. */
function findLongText(text: string, part: string, from: number): number {
  if (text.length - from < part.length) return -1;
  const borders = new Int32Array(part.length);
  const extend = (length: number, unit: number): number => {
    let matched = length;
    while (matched > 0 && part.charCodeAt(matched) !== unit) matched = borders[matched - 1];
    return part.charCodeAt(matched) === unit ? matched + 1 : 0;
  };
  for (let at = 1; at < part.length; at++) borders[at] = extend(borders[at - 1], part.charCodeAt(at));
  for (let at = from, matched = 0; at < text.length;) {
    matched = extend(matched, text.charCodeAt(at++));
    if (matched === part.length) return at - matched;
  }
  return -1;
}

/** `indexOf`, for whole characters. */
export function findText(text: string, part: string, from: number): number {
  let found = part.length > LONG_PART ? findLongText(text, part, from) : text.indexOf(part, from);
  while (found >= 0 && cutsCharacter(text, part, found)) found = text.indexOf(part, found + 1);
  return found;
}

/** The last match that ends at or before `end`. */
export function findLastText(text: string, part: string, end: number): number {
  for (let from = end - part.length; from >= 0;) {
    const found = text.lastIndexOf(part, from);
    if (found < 0 || !cutsCharacter(text, part, found)) return found;
    from = found - 1;
  }
  return -1;
}

/** The UTF-16 offset at which the text last given by `windowOf` starts. */
let windowStart = 0;

/** `text[start:end]`, or `undefined` when the range is so far out that not even "" is found there. */
function windowOf(text: string, start: Value | undefined, end: Value | undefined): string | undefined {
  if (start === undefined) {
    windowStart = 0;
    return text;
  }
  const offsets = offsetsOf(text);
  const length = offsets === undefined ? text.length : offsets.length - 1;
  const from = boundArgument(start, length, 0);
  const to = Math.min(boundArgument(end, length, length), length);
  if (from > to) return undefined;
  windowStart = offsets === undefined ? from : offsets[from];
  return text.slice(windowStart, offsets === undefined ? to : offsets[to]);
}

function searcher(name: string, backwards: boolean, required: boolean) {
  const what = `${name}() argument 1`;
  return method("sub, start?, end?, /", (self: string, sub: Value, start?: Value, end?: Value): number => {
    const part = stringArgument(sub, what);
    const window = windowOf(self, start, end);
    if (window !== undefined) {
      const found = backwards ? findLastText(window, part, window.length) : findText(window, part, 0);
      if (found >= 0) return indexAtOffset(self, windowStart + found);
    }
    if (required) throw valueError("substring not found");
    return -1;
  });
}

export function countText(text: string, part: string): number {
  if (part === "") return codePointLength(text) + 1;
  let count = 0;
  if (part.length === 1 && part < "\ud800" && text.length <= 64) {
    for (let at = 0, unit = part.charCodeAt(0); at < text.length; at++) count += +(text.charCodeAt(at) === unit);
    return count;
  }
  for (let at = findText(text, part, 0); at >= 0; at = findText(text, part, at + part.length)) count++;
  return count;
}

/** `text.slice(start, end) === part`, without making the slice. */
export function standsAt(part: string, text: string, start: number, end: number): boolean {
  if (part.length !== end - start) return false;
  for (let at = 0; at < part.length; at++) if (part.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

function hasPrefix(text: string, part: string): boolean {
  if (part.length > text.length) return false;
  if (part.length === 0) return true;
  return text.charCodeAt(0) === part.charCodeAt(0) && text.startsWith(part) && !cutsCharacter(text, part, 0);
}

function hasSuffix(text: string, part: string): boolean {
  if (part.length > text.length) return false;
  if (part.length === 0) return true;
  if (text.charCodeAt(text.length - 1) !== part.charCodeAt(part.length - 1)) return false;
  return text.endsWith(part) && !cutsCharacter(text, part, text.length - part.length);
}

function matchesEnd(name: string, window: string | undefined, affix: Value, test: typeof hasPrefix): boolean {
  const only = strValue(affix);
  if (only !== undefined) return window !== undefined && test(window, only);
  if (!isTuple(affix)) throw typeError(`${name} first arg must be str or a tuple of str, not ${typeName(affix)}`);
  for (const item of affix) {
    const part = strValue(item);
    if (part === undefined) throw typeError(`tuple for ${name} must only contain str, not ${typeName(item)}`);
    if (window !== undefined && test(window, part)) return true;
  }
  return false;
}

function replaceInLongText(text: string, old: string, replacement: string, limit: number): string {
  const builder = new TextBuilder();
  let done = 0;
  for (let count = 0, found; count < limit && (found = findText(text, old, done)) >= 0; count++) {
    builder.addPart(text, done, found);
    builder.add(replacement);
    done = found + old.length;
  }
  return builder.flush() + text.slice(done);
}

export function replaceText(text: string, old: string, replacement: string, limit: number): string {
  let result = "";
  let done = 0;
  if (old === "") {
    for (let count = 0; count < limit && done <= text.length; count++) {
      const size = text.codePointAt(done)! > 0xffff ? 2 : 1;
      result += replacement + text.slice(done, (done += size));
    }
    return result + text.slice(done);
  }
  if (text.length > LONG_TEXT) return replaceInLongText(text, old, replacement, limit);
  if (limit === Infinity && suitsEngine(text, old)) return text.replaceAll(old, replacement.replaceAll("$", "$$$$"));
  for (let count = 0; count < limit; count++) {
    const found = findText(text, old, done);
    if (found < 0) break;
    result += text.slice(done, found) + replacement;
    done = found + old.length;
  }
  return done === 0 ? text : result + text.slice(done);
}

export const strSearch = (): Members =>
  linked({
    find: searcher("find", false, false),
    rfind: searcher("rfind", true, false),
    index: searcher("index", false, true),
    rindex: searcher("rindex", true, true),
    count: method("sub, start?, end?, /", (self: string, sub: Value, start?: Value, end?: Value) => {
      const part = stringArgument(sub, "count() argument 1");
      const window = windowOf(self, start, end);
      return window === undefined ? 0 : countText(window, part);
    }),
    startswith: method("prefix, start?, end?, /", (self: string, prefix: Value, start?: Value, end?: Value) =>
      typeof prefix === "string" && start === undefined
        ? hasPrefix(self, prefix)
        : matchesEnd("startswith", windowOf(self, start, end), prefix, hasPrefix),
    ),
    endswith: method("suffix, start?, end?, /", (self: string, suffix: Value, start?: Value, end?: Value) =>
      matchesEnd("endswith", windowOf(self, start, end), suffix, hasSuffix),
    ),
    removeprefix: method("prefix, /", (self: string, prefix: Value) => {
      const part = stringArgument(prefix, "removeprefix() argument");
      return hasPrefix(self, part) ? self.slice(part.length) : self;
    }),
    removesuffix: method("suffix, /", (self: string, suffix: Value) => {
      const part = stringArgument(suffix, "removesuffix() argument");
      return hasSuffix(self, part) ? self.slice(0, self.length - part.length) : self;
    }),
    replace: method("old, new, /, count?", (self: string, old: Value, replacement: Value, count?: Value) =>
      replaceText(
        self,
        stringArgument(old, "replace() argument 1"),
        stringArgument(replacement, "replace() argument 2"),
        limitArgument(count),
      ),
    ),
  });
