// Bytes as hexadecimal digits, and back.
import { length, strValue, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { intArgument } from "../str/arguments.ts";
import { isAsciiSpace } from "../str/split.ts";
import { bufferText, isBuffer, PyBytes } from "./bytes.ts";
import { latin1Text } from "./latin1.ts";

const DIGITS = "0123456789abcdef";

/** -1 for a character that is not a hexadecimal digit. */
export function hexValue(unit: number): number {
  if (unit >= 48 && unit <= 57) return unit - 48;
  return (unit >= 97 && unit <= 102) || (unit >= 65 && unit <= 70) ? (unit | 32) - 87 : -1;
}

function separatorOf(sep: Value, limit: number): number {
  if (length(sep) !== 1) throw valueError("sep must be length 1.");
  const text = sep instanceof PyBytes ? sep.text : strValue(sep);
  if (text === undefined) throw typeError("sep must be str or bytes.");
  if (text.charCodeAt(0) > limit) throw valueError("sep must be ASCII.");
  return text.charCodeAt(0);
}

/** Groups are counted from the right, or from the left when `bytesPerSep` is negative. */
export function toHex(data: Uint8Array, sep?: Value, bytesPerSep: Value = 1, limit = 127): string {
  const group = intArgument(bytesPerSep);
  const separator = sep === undefined ? 0 : separatorOf(sep, limit);
  const size = sep === undefined || group === 0 ? Infinity : Math.abs(group);
  const output = new Uint8Array(data.length * 2 + Math.max(0, Math.floor((data.length - 1) / size)));
  let untilSeparator = group > 0 ? data.length % size || size : size;
  for (let at = 0, written = 0; at < data.length; at++, untilSeparator--) {
    if (untilSeparator === 0) {
      output[written++] = separator;
      untilSeparator = size;
    }
    output[written++] = DIGITS.charCodeAt(data[at] >> 4);
    output[written++] = DIGITS.charCodeAt(data[at] & 15);
  }
  return latin1Text(output);
}

export function fromHex(source: Value): Uint8Array {
  const text = strValue(source) ?? (isBuffer(source) ? bufferText(source) : undefined);
  if (text === undefined) throw typeError(`fromhex() argument must be str or bytes-like, not ${typeName(source)}`);
  const invalid = (position: number): Value =>
    valueError(`non-hexadecimal number found in fromhex() arg at position ${position}`);
  const wide = strValue(source) === undefined ? -1 : text.search(/[^\0-\x7f]/);
  if (wide >= 0) throw invalid(wide);
  const data = new Uint8Array(text.length >> 1);
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    if (isAsciiSpace(text.charCodeAt(at))) continue;
    const high = hexValue(text.charCodeAt(at));
    if (high < 0) throw invalid(at);
    if (++at === text.length) throw valueError("fromhex() arg must contain an even number of hexadecimal digits");
    const low = hexValue(text.charCodeAt(at));
    if (low < 0) throw invalid(at);
    data[size++] = high * 16 + low;
  }
  return size === data.length ? data : data.slice(0, size);
}
