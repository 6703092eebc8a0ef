// UTF-16 and UTF-32.
import { PyBytes } from "../types/bytes/bytes.ts";
import { latin1Text, textFromUnits } from "../types/bytes/latin1.ts";
import { isHighSurrogate, isLowSurrogate } from "../types/str/code-points.ts";
import { Decoding, encodeWith, nextMatch } from "./faults.ts";

/** As in `_codecs`: -1 is little-endian, 1 is big-endian, and 0 goes by a byte order mark. */
export type ByteOrder = number;

const SURROGATE = /\p{Cs}/gu;

function nameOf(unit: 2 | 4, order: ByteOrder): string {
  return `utf-${unit * 8}${order === 0 ? "" : order < 0 ? "-le" : "-be"}`;
}

function writeUnits(text: string, unit: 2 | 4, littleEndian: boolean): string {
  const view = new DataView(new ArrayBuffer(text.length * unit));
  let size = 0;
  for (let offset = 0; offset < text.length; offset++, size += unit) {
    if (unit === 2) view.setUint16(size, text.charCodeAt(offset), littleEndian);
    else view.setUint32(size, text.codePointAt(offset)!, littleEndian);
    if (unit === 4 && text.codePointAt(offset)! > 0xffff) offset++;
  }
  return latin1Text(new Uint8Array(view.buffer, 0, size));
}

export function encodeWide(text: string, errors: string, unit: 2 | 4, order: ByteOrder): PyBytes {
  const convert = (part: string): string => writeUnits(part, unit, order <= 0);
  const scan = (part: string, from: number): [number, number] | undefined => nextMatch(SURROGATE, part, from);
  const encoded = encodeWith(
    { name: nameOf(unit, order), reason: "surrogates not allowed", unit, scan, convert },
    text,
    errors,
  );
  return order === 0 ? new PyBytes(convert("\ufeff") + encoded.text) : encoded;
}

function readUnit(data: Uint8Array, at: number, unit: 2 | 4, order: ByteOrder): number {
  let value = 0;
  for (let byte = 0; byte < unit; byte++) value = value * 256 + data[order > 0 ? at + byte : at + unit - 1 - byte];
  return value;
}

/** Decodes up to the first fault, and gives its position. */
function decodeRun(decoding: Decoding, start: number, unit: 2 | 4, order: ByteOrder): number {
  const { data } = decoding;
  const units = new Uint16Array(Math.min(4096, data.length - start + 2));
  let count = 0;
  let at = start;
  for (; at + unit <= data.length && count < units.length - 1; at += unit) {
    const point = readUnit(data, at, unit, order);
    if (point > 0x10ffff || isLowSurrogate(point)) break;
    if (isHighSurrogate(point)) {
      if (unit === 4 || at + 4 > data.length || !isLowSurrogate(readUnit(data, at + 2, 2, order))) break;
      units[count++] = point;
      units[count++] = readUnit(data, (at += 2), 2, order);
    } else if (point > 0xffff) {
      units[count++] = 0xd7c0 + (point >> 10);
      units[count++] = 0xdc00 | (point & 1023);
    } else units[count++] = point;
  }
  decoding.text += textFromUnits(units, 0, count);
  return at;
}

function reasonFor(point: number, unit: 2 | 4): string {
  if (unit === 2) return isLowSurrogate(point) ? "illegal encoding" : "illegal UTF-16 surrogate";
  return point > 0xffff
    ? "code point not in range(0x110000)"
    : "code point in surrogate code point range(0xd800, 0xe000)";
}

export function decodeWide(
  input: Uint8Array,
  errors: string,
  final: boolean,
  unit: 2 | 4,
  given: ByteOrder,
): [text: string, consumed: number, order: ByteOrder] {
  const order = given || ([-1, 1].find((candidate) => readUnit(input, 0, unit, candidate) === 0xfeff) ?? 0);
  const decoding = new Decoding(input, nameOf(unit, order || -1), errors);
  let at = order === given ? 0 : unit;
  while (at < decoding.data.length) {
    const start = at;
    at = decodeRun(decoding, at, unit, order);
    if (at > start) continue;
    const { length } = decoding.data;
    const point = readUnit(decoding.data, at, unit, order);
    const partial = at + unit > length;
    if (!partial && !(unit === 2 && isHighSurrogate(point) && at + 4 > length)) {
      at = decoding.fail(at, at + unit, reasonFor(point, unit));
    } else if (final) at = decoding.fail(at, length, partial ? "truncated data" : "unexpected end of data");
    else break;
  }
  return [decoding.text, at, order];
}
