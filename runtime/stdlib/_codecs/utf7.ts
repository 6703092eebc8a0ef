// UTF-7 (RFC 2152): ASCII, with runs of UTF-16 in base 64 between `+` and `-`.
import { Decoding } from "../../codecs/faults.ts";
import type { Decoded } from "../../codecs/utf8.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { isHighSurrogate } from "../../types/str/code-points.ts";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function toBase64(run: string): string {
  let digits = "";
  let buffer = 0;
  let bits = 0;
  for (let offset = 0; offset < run.length; offset++) {
    buffer = (buffer << 16) | run.charCodeAt(offset);
    for (bits += 16; bits >= 6;) digits += ALPHABET[(buffer >> (bits -= 6)) & 63];
  }
  return bits > 0 ? digits + ALPHABET[(buffer << (6 - bits)) & 63] : digits;
}

export function encodeUtf7(text: string): string {
  return text.replace(/\+|[^\t\n\r -[\]-}][^\t\n\r -*,-[\]-}]*/g, (run, at: number) => {
    if (run === "+") return "+-";
    const next = text.charAt(at + run.length);
    return `+${toBase64(run)}${next === "-" || ALPHABET.includes(next) ? "-" : ""}`;
  });
}

/** The units of a run of digits, and what is wrong with the bits that are left over. */
function fromBase64(digits: string): [text: string, bits: number, padding: number] {
  let text = "";
  let buffer = 0;
  let bits = 0;
  for (const digit of digits) {
    buffer = (buffer << 6) | ALPHABET.indexOf(digit);
    if ((bits += 6) >= 16) text += String.fromCharCode((buffer >> (bits -= 16)) & 0xffff);
  }
  return [text, bits, buffer & ((1 << bits) - 1)];
}

/** Decodes the run that starts with the `+` at `start`. Gives `undefined` when more input may continue it. */
function decodeShift(decoding: Decoding, start: number, final: boolean): number | undefined {
  const { data } = decoding;
  let end = start + 1;
  while (end < data.length && ALPHABET.includes(String.fromCharCode(data[end]))) end++;
  const ended = end < data.length;
  if (!ended && !final) return undefined;
  if (ended && end === start + 1) {
    if (data[end] !== 45) return decoding.fail(start, end + 1, "ill-formed sequence");
    decoding.text += "+";
    return end + 1;
  }
  const [text, bits, padding] = fromBase64(latin1Text(data.subarray(start + 1, end)));
  const pending = isHighSurrogate(text.charCodeAt(text.length - 1));
  const clean = bits < 6 && padding === 0;
  decoding.text += pending && !(clean && ended && data[end] < 128) ? text.slice(0, -1) : text;
  if (!ended) return clean && !pending ? end : decoding.fail(start, end, "unterminated shift sequence");
  if (clean) return data[end] === 45 ? end + 1 : end;
  return decoding.fail(
    start,
    end + 1,
    bits >= 6 ? "partial character in shift sequence" : "non-zero padding bits in shift sequence",
  );
}

export function decodeUtf7(input: Uint8Array, errors: string, final: boolean): Decoded {
  const decoding = new Decoding(input, "utf7", errors);
  let at = 0;
  while (at < decoding.data.length) {
    const byte = decoding.data[at];
    if (byte >= 128) at = decoding.fail(at, at + 1, "unexpected special character");
    else if (byte !== 43) decoding.text += String.fromCharCode(decoding.data[at++]);
    else {
      const next = decodeShift(decoding, at, final);
      if (next === undefined) break;
      at = next;
    }
  }
  return [decoding.text, at];
}
