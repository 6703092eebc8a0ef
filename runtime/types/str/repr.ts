// Strings as Python literals.
import { strValue, textObject, type Value } from "../../core/index.ts";
import { isAscii } from "./code-points.ts";

const UNPRINTABLE = /[\p{C}\p{Z}]/uy;
const SHORT_ESCAPES: Record<string, string | undefined> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };

/** `\xe9`, `\u20ac` or `\U0001f600`. */
export function hexEscape(point: number): string {
  const digits = point.toString(16);
  if (point < 0x100) return `\\x${digits.padStart(2, "0")}`;
  return point < 0x10000 ? `\\u${digits.padStart(4, "0")}` : `\\U${digits.padStart(8, "0")}`;
}

export function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? hexEscape(character.codePointAt(0)!);
}

function isPrintableAt(text: string, offset: number): boolean {
  UNPRINTABLE.lastIndex = offset;
  return !UNPRINTABLE.test(text);
}

/** Chooses the quotes as Python does. */
export function quoted(text: string, asciiOnly: boolean): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const quoteUnit = quote.charCodeAt(0);
  let result = quote;
  let done = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= 32 && unit < 127 && unit !== 92 && unit !== quoteUnit) continue;
    const start = offset;
    if (text.codePointAt(offset)! > 0xffff) offset++;
    if (unit > 127 && !asciiOnly && isPrintableAt(text, start)) continue;
    result +=
      text.slice(done, start) + (unit === quoteUnit ? `\\${quote}` : escapeCharacter(text.slice(start, offset + 1)));
    done = offset + 1;
  }
  return result + text.slice(done) + quote;
}

export function stringRepr(text: string): string {
  return quoted(text, false);
}

/** The result may be an instance of a subclass of str. */
export function asciiObject(value: Value): Value {
  const shown = textObject(value, "__repr__");
  const text = strValue(shown)!;
  return isAscii(text) ? shown : text.replace(/[^\0-\x7f]/gu, escapeCharacter);
}

export function ascii(value: Value): string {
  return strValue(asciiObject(value))!;
}
