// Strings as Python literals.
import { repr, type Value } from "../../core/index.ts";

const PLAIN = /^[ -&(-[\]-~]*$/;
const SPECIAL = /['"\\]|(?! )[\p{C}\p{Z}]/gu;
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

/** Chooses the quotes as Python does, and escapes what `special` matches, which must include both kinds of quote. */
export function quoted(text: string, special: RegExp): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(special, (character) => {
    if (character === quote) return `\\${quote}`;
    return character === "'" || character === '"' ? character : escapeCharacter(character);
  });
  return quote + body + quote;
}

export function stringRepr(text: string): string {
  return PLAIN.test(text) ? `'${text}'` : quoted(text, SPECIAL);
}

export function ascii(value: Value): string {
  return repr(value).replace(/[^\0-\x7f]/gu, escapeCharacter);
}
