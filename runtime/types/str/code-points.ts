// Python counts and orders strings by code point, JavaScript by UTF-16 unit. They differ only at surrogate pairs.

const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;
const SURROGATE = /[\ud800-\udfff]/;
const NOT_ASCII = /[^\0-\x7f]/;
const REMEMBERED = 8;

// The strings that were measured last, so that indexing in a loop does not scan them again.
let latest = "";
let previous = "";
const texts: string[] = [];
const tables: (Uint32Array | undefined)[] = [];
let nextSlot = 0;
let untilInterning = 0;

/** Scans the text each time. `offsetsOf` remembers. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

export function isAscii(text: string): boolean {
  if (text.length > 16) return !NOT_ASCII.test(text);
  let bits = 0;
  for (let offset = 0; offset < text.length; offset++) bits |= text.charCodeAt(offset);
  return bits < 128;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfffc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfffc00) === 0xdc00;
}

/** Whether `offset` falls between the two halves of one character. */
export function splitsPair(text: string, offset: number): boolean {
  return isLowSurrogate(text.charCodeAt(offset)) && isHighSurrogate(text.charCodeAt(offset - 1));
}

function buildOffsets(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let offset = 0; offset < text.length; offset += text.codePointAt(offset)! > 0xffff ? 2 : 1) {
    offsets[count++] = offset;
  }
  offsets[count] = text.length;
  return offsets.slice(0, count + 1);
}

function measure(text: string): Uint32Array | undefined {
  let offsets: Uint32Array | undefined;
  if (text.length > 64 || PAIR.test(text)) {
    const slot = texts.indexOf(text);
    if (slot >= 0) offsets = tables[slot];
    else {
      offsets = PAIR.test(text) ? buildOffsets(text) : undefined;
      texts[nextSlot] = text;
      tables[nextSlot] = offsets;
      nextSlot = (nextSlot + 1) % REMEMBERED;
    }
  }
  if (offsets === undefined) {
    previous = latest;
    latest = text;
  }
  return offsets;
}

/** `===` reads both strings when they are alike, unless the engine has interned them, as it does property keys. */
function intern(text: string): void {
  untilInterning = 1020;
  Object.keys({ [text]: 0 });
}

/** Where each code point starts, and then the end; or `undefined` when every code point is one unit. */
export function offsetsOf(text: string): Uint32Array | undefined {
  if (text.length <= 8) {
    let bits = 0;
    for (let offset = 1; offset < text.length; offset++) bits |= text.charCodeAt(offset);
    if (bits < 0xdc00) return undefined;
  } else if (text.length > 512 && --untilInterning < 0) intern(text);
  return text === latest || text === previous ? undefined : measure(text);
}

/** `text + tail`. The engine joins lazily, but a scan makes it copy, so a string that grows is not scanned again. */
export function joinTexts(text: string, tail: string): string {
  if (text.length < 256 || text !== latest || tail.length > 256 || hasSurrogates(tail)) return text + tail;
  untilInterning = 1020;
  return (latest = text + tail);
}

export function codePointLength(text: string): number {
  const offsets = offsetsOf(text);
  return offsets === undefined ? text.length : offsets.length - 1;
}

/** The index of the code point that starts at a UTF-16 offset. */
export function indexAtOffset(text: string, offset: number): number {
  const offsets = offsetsOf(text);
  if (offsets === undefined) return offset;
  let low = offset >> 1;
  let high = Math.min(offset, offsets.length - 1);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The UTF-16 offset of a code point, for an index from 0 to the length. */
export function offsetAtIndex(text: string, index: number): number {
  return offsetsOf(text)?.[index] ?? index;
}

/** `text[start:stop]`, for indexes from 0 to the length. */
export function sliceCodePoints(text: string, start: number, stop: number): string {
  const offsets = offsetsOf(text);
  return offsets === undefined ? text.slice(start, stop) : text.slice(offsets[start], offsets[stop]);
}

/** The code point of a string that holds exactly one. */
export function soleCodePoint(text: string): number | undefined {
  const point = text.codePointAt(0);
  return point !== undefined && text.length === (point > 0xffff ? 2 : 1) ? point : undefined;
}

/** Negative, zero or positive. */
export function compareStrings(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  for (let offset = 0; offset < shorter; offset++) {
    const x = a.charCodeAt(offset);
    const y = b.charCodeAt(offset);
    if (x === y) continue;
    if (x < 0xd800 && y < 0xd800) return x - y;
    const start = splitsPair(a, offset) || splitsPair(b, offset) ? offset - 1 : offset;
    return a.codePointAt(start)! - b.codePointAt(start)!;
  }
  return a.length - b.length;
}
