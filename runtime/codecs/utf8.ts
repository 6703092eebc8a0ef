// UTF-8. The engine converts long, valid input; short input is quicker by hand, and faults need exact positions.
import { PyBytes } from "../types/bytes/bytes.ts";
import { latin1Text, textFromUnits } from "../types/bytes/latin1.ts";
import { isAscii } from "../types/str/code-points.ts";
import { Decoding, type Encoder, encodeWith, nextMatch } from "./faults.ts";

/** The text, and how many bytes it took. The rest is the start of a character that more input may complete. */
export type Decoded = [text: string, consumed: number];

let engineEncoder: TextEncoder | undefined;
let engineDecoder: TextDecoder | undefined;

function encodeValid(text: string): Uint8Array | string {
  if (text.length > 48) return (engineEncoder ??= new TextEncoder()).encode(text);
  const bytes: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const point = text.codePointAt(offset)!;
    if (point < 0x80) {
      bytes.push(point);
      continue;
    }
    const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    if (following === 3) offset++;
    bytes.push(((0xff80 >> following) & 0xff) | (point >> (6 * following)));
    for (let shift = 6 * following - 6; shift >= 0; shift -= 6) bytes.push(0x80 | ((point >> shift) & 63));
  }
  return String.fromCharCode(...bytes);
}

const SURROGATES = /\p{Cs}+/gu;

const UTF8: Encoder = {
  name: "utf-8",
  reason: "surrogates not allowed",
  unit: 1,
  scan: (text, from) => nextMatch(SURROGATES, text, from),
  convert(text) {
    const bytes = encodeValid(text);
    return typeof bytes === "string" ? bytes : latin1Text(bytes);
  },
};

export function encodeUtf8(text: string, errors: string): PyBytes {
  if (text.length < 4096 && isAscii(text)) return new PyBytes(text);
  return text.isWellFormed() ? new PyBytes(encodeValid(text)) : encodeWith(UTF8, text, errors);
}

function sequenceSize(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** How many bytes from `start` are the beginning of a valid sequence of `size`. */
function validPrefix(data: Uint8Array, start: number, size: number): number {
  const lead = data[start];
  const second = data[start + 1];
  // The narrower ranges rule out overlong forms, surrogates, and code points beyond U+10FFFF.
  if (
    second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0) ||
    second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xff)
  )
    return 1;
  let valid = 1;
  while (valid < size && start + valid < data.length && (data[start + valid] & 0xc0) === 0x80) valid++;
  return valid;
}

let scratch: Uint16Array | undefined;

/** Decodes up to the first fault, or as much as fits the scratch space. Gives the position where it stopped. */
function decodeRun(decoding: Decoding, start: number): number {
  const { data } = decoding;
  const units = (scratch ??= new Uint16Array(4096));
  let count = 0;
  let at = start;
  while (at < data.length && count < 4094) {
    let point = data[at];
    const size = point < 0x80 ? 1 : sequenceSize(point);
    if (size !== 1) {
      if (size === 0 || validPrefix(data, at, size) < size) break;
      point &= 0x7f >> size;
      for (let next = 1; next < size; next++) point = (point << 6) | (data[at + next] & 63);
      if (size === 4) units[count++] = 0xd7c0 + (point >> 10);
    }
    units[count++] = size === 4 ? 0xdc00 | (point & 1023) : point;
    at += size;
  }
  decoding.text += textFromUnits(units, 0, count);
  return at;
}

function decodeWithEngine(data: Uint8Array, final: boolean): Decoded | undefined {
  let end = data.length;
  for (let back = 1; !final && back <= 3; back++) {
    const size = sequenceSize(data[data.length - back]);
    if (size > back && validPrefix(data, data.length - back, size) === back) end = data.length - back;
  }
  try {
    engineDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return [engineDecoder.decode(end < data.length ? data.subarray(0, end) : data), end];
  } catch {
    return undefined;
  }
}

export function decodeUtf8(input: Uint8Array, errors: string, final: boolean): Decoded {
  const whole = input.length > 64 ? decodeWithEngine(input, final) : undefined;
  if (whole !== undefined) return whole;
  const decoding = new Decoding(input, "utf-8", errors);
  let at = 0;
  while (at < decoding.data.length) {
    const start = at;
    at = decodeRun(decoding, at);
    if (at > start) continue;
    const { data } = decoding;
    const size = sequenceSize(data[at]);
    const end = at + (size === 0 ? 1 : validPrefix(data, at, size));
    const truncated = size > 0 && end === data.length;
    // The first two bytes of a surrogate wait too, since the handler may accept all three.
    const halfSurrogate = at + 2 === data.length && data[at] === 0xed && data[at + 1] >> 5 === 5;
    if (!final && (truncated || halfSurrogate)) break;
    at = decoding.fail(
      at,
      end,
      size === 0 ? "invalid start byte" : truncated ? "unexpected end of data" : "invalid continuation byte",
    );
  }
  return [decoding.text, at];
}
