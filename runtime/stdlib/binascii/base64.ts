// Base 64, and uuencoding, which packs bits in the same way.
import { latin1Bytes, latin1Text, nodeView } from "../../types/bytes/latin1.ts";
import { conversionError } from "./errors.ts";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

let digitValues: Int8Array | undefined;

export function encodeBase64(data: Uint8Array): string {
  return nodeView(data)?.toString("base64") ?? btoa(latin1Text(data));
}

/** Node's decoder has its own ideas about bad input, so its result counts only if it encodes to the same text. */
function decodeCanonical(text: string): Uint8Array | undefined {
  const output = new Uint8Array(Math.floor((text.length * 3) / 4));
  const data = output.subarray(0, nodeView(output)?.write(text, "base64") ?? 0);
  return encodeBase64(data) === text ? data : undefined;
}

function checkStrictly(text: string): void {
  if (text.startsWith("=")) throw conversionError("Leading padding not allowed");
  const [matched, digits, padding] = /^([A-Za-z0-9+/]*)(=*)/.exec(text)!;
  const needed = -digits.length & 3;
  if (padding !== "" && needed === 0) throw conversionError("Excess padding not allowed");
  if (needed > 0 && needed < 3 && padding.length >= needed) {
    if (text.length > digits.length + needed) throw conversionError("Excess data after padding");
  } else if (matched.length < text.length) {
    throw conversionError(
      ALPHABET.includes(text[matched.length]) ? "Discontinuous padding not allowed" : "Only base64 data is allowed",
    );
  }
}

/** Ignores what is not in the alphabet, and all that follows the padding of the last group. */
export function decodeBase64(text: string, strict: boolean): Uint8Array {
  const canonical =
    text.length > 200 ? decodeCanonical(text.endsWith("\n") && !strict ? text.slice(0, -1) : text) : undefined;
  if (canonical !== undefined) return canonical;
  if (strict) checkStrictly(text);
  const values = (digitValues ??= new Int8Array(256).map((_, unit) => ALPHABET.indexOf(String.fromCharCode(unit))));
  const output = new Uint8Array(Math.floor((text.length * 3) / 4));
  let size = 0;
  let digits = 0;
  let padding = 0;
  let buffer = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const value = values[unit];
    if (value >= 0) {
      buffer = (buffer << 6) | value;
      const place = digits++ & 3;
      if (place > 0) output[size++] = buffer >> (6 - 2 * place);
      padding = 0;
    } else if (unit === 61 && (digits & 3) >= 2 && (digits & 3) + ++padding >= 4) return output.slice(0, size);
  }
  if ((digits & 3) === 1) {
    throw conversionError(
      `Invalid base64-encoded string: number of data characters (${digits}) cannot be 1 more than a multiple of 4`,
    );
  }
  if (digits & 3) throw conversionError("Incorrect padding");
  return size === output.length ? output : output.slice(0, size);
}

export function encodeUu(text: string, backtick: boolean): string {
  if (text.length > 45) throw conversionError("At most 45 bytes at once");
  const digit = (value: number): string => (backtick && value === 0 ? "`" : String.fromCharCode(32 + value));
  const packed = btoa(text + "\0".repeat((3 - (text.length % 3)) % 3));
  return `${digit(text.length)}${packed.replace(/./g, (letter) => digit(ALPHABET.indexOf(letter)))}\n`;
}

export function decodeUu(text: string): Uint8Array {
  const size = ((text.charCodeAt(0) || 0) - 32) & 63;
  const used = Math.ceil((size * 4) / 3);
  // Mailers may have dropped trailing spaces, which stand for zeros.
  const digits = text
    .slice(1, 1 + used)
    .replace(/[\r\n]/g, " ")
    .padEnd(Math.ceil(size / 3) * 4);
  if (/[^ -`]/.test(digits)) throw conversionError("Illegal char");
  if (/[^ `\r\n]/.test(text.slice(1 + used))) throw conversionError("Trailing garbage");
  return latin1Bytes(atob(digits.replace(/./g, (digit) => ALPHABET[(digit.charCodeAt(0) - 32) & 63])).slice(0, size));
}
