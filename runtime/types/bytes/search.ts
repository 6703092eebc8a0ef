// Searching bytes and bytearrays. A bytearray is searched in place, since it has no lasting string form.
import {
  findIndex,
  isTuple,
  linked,
  type Member,
  type Members,
  method,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { boundArgument, unlessTypeError } from "../str/arguments.ts";
import { countText, findText } from "../str/search.ts";
import { bufferText, type ByteString, isBuffer, PyBytes } from "./bytes.ts";
import { byteValue } from "./construct.ts";
import { latin1Text } from "./latin1.ts";

function matchesAt(self: ByteString, part: string, position: number): boolean {
  for (let offset = 0; offset < part.length; offset++) {
    if (self.byteAt(position + offset) !== part.charCodeAt(offset)) return false;
  }
  return true;
}

function findBytes(self: ByteString, part: string, start: number, end: number, backwards: boolean): number {
  if (end - start < part.length) return -1;
  if (self instanceof PyBytes) {
    const window = end - start === self.size ? self.text : self.text.slice(start, end);
    const found = backwards ? window.lastIndexOf(part) : findText(window, part, 0);
    return found < 0 ? -1 : start + found;
  }
  // Growing pieces keep the cost in proportion to the distance to the match.
  for (let size = 48 + part.length; ; size *= 4) {
    const from = backwards ? Math.max(start, end - size) : start;
    const window = latin1Text(self.array, from, Math.min(end, from + size));
    const found = backwards ? window.lastIndexOf(part) : findText(window, part, 0);
    if (found >= 0) return from + found;
    if (size >= end - start) return -1;
  }
}

function needleOf(sub: Value): string {
  if (sub instanceof PyBytes || isBuffer(sub)) return bufferText(sub);
  const byte = findIndex(sub);
  if (byte === undefined) throw typeError(`argument should be integer or bytes-like object, not '${typeName(sub)}'`);
  return String.fromCharCode(byteValue(byte));
}

/** A method that looks at `self[start:end]`. */
function windowed(first: string, run: (self: ByteString, sought: Value, start: number, end: number) => Value): Member {
  return method(`${first}, start?, end?, /`, (self: ByteString, sought: Value, start?: Value, end?: Value) =>
    run(
      self,
      sought,
      boundArgument(start, self.size, 0),
      Math.min(boundArgument(end, self.size, self.size), self.size),
    ),
  );
}

function searcher(backwards: boolean, required: boolean): Member {
  return windowed("sub", (self, sub, start, end) => {
    const found = findBytes(self, needleOf(sub), start, end, backwards);
    if (found < 0 && required) throw valueError("subsection not found");
    return found;
  });
}

function countBytes(self: ByteString, sub: Value, start: number, end: number): number {
  const part = needleOf(sub);
  if (part === "" || start > end) return Math.max(0, end - start + 1);
  const { array } = self;
  if (part.length === 1 && array !== undefined) {
    const byte = part.charCodeAt(0);
    let count = 0;
    for (let at = start; at < end; at++) count += +(array[at] === byte);
    return count;
  }
  const window = self instanceof PyBytes ? self.text.slice(start, end) : latin1Text(self.array, start, end);
  return countText(window, part);
}

function endTester(name: string, first: string, atEnd: boolean): Member {
  return windowed(first, (self, affix, start, end) => {
    const matches = (candidate: Value): boolean => {
      const part = bufferText(candidate);
      return end - start >= part.length && matchesAt(self, part, atEnd ? end - part.length : start);
    };
    if (isTuple(affix)) return affix.some((candidate) => matches(candidate));
    if (affix instanceof PyBytes || isBuffer(affix)) return matches(affix);
    throw typeError(`${name} first arg must be bytes or a tuple of bytes, not ${typeName(affix)}`);
  });
}

function contains(self: ByteString, item: Value): boolean {
  const byte = item instanceof PyBytes ? undefined : unlessTypeError(() => findIndex(item));
  const part = byte === undefined ? bufferText(item) : String.fromCharCode(byteValue(byte));
  return findBytes(self, part, 0, self.size, false) >= 0;
}

export const bytesSearch = (): Members =>
  linked({
    __contains__: method("key, /", contains),
    find: searcher(false, false),
    rfind: searcher(true, false),
    index: searcher(false, true),
    rindex: searcher(true, true),
    count: windowed("sub", countBytes),
    startswith: endTester("startswith", "prefix", false),
    endswith: endTester("endswith", "suffix", true),
  });
