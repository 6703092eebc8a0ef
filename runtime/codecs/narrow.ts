// ASCII and Latin-1.
import type { PyBytes } from "../types/bytes/bytes.ts";
import { latin1Text } from "../types/bytes/latin1.ts";
import { isAscii } from "../types/str/code-points.ts";
import { Decoding, type Encoder, encodeWith, nextMatch } from "./faults.ts";

const BEYOND_ASCII = /[^\0-\x7f]+/g;
const BEYOND_LATIN1 = /[^\0-\xff]+/g;

const ASCII: Encoder = {
  name: "ascii",
  reason: "ordinal not in range(128)",
  scan: (text, from) => nextMatch(BEYOND_ASCII, text, from),
  convert: (text) => text,
};

const LATIN1: Encoder = {
  name: "latin-1",
  reason: "ordinal not in range(256)",
  scan: (text, from) => nextMatch(BEYOND_LATIN1, text, from),
  convert: (text) => text,
};

export function encodeAscii(text: string, errors: string): PyBytes {
  return encodeWith(ASCII, text, errors);
}

export function encodeLatin1(text: string, errors: string): PyBytes {
  return encodeWith(LATIN1, text, errors);
}

export function decodeAscii(bytes: PyBytes, errors: string): string {
  if (isAscii(bytes.text)) return bytes.text;
  const decoding = new Decoding(bytes.data, "ascii", errors);
  for (let start = 0; start < decoding.data.length;) {
    const { data } = decoding;
    let end = start;
    while (end < data.length && data[end] < 128) end++;
    decoding.text += latin1Text(data.subarray(start, end));
    start = end < data.length ? decoding.fail(end, end + 1, ASCII.reason) : end;
  }
  return decoding.text;
}
