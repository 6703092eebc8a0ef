// The text that `int`, `float` and `complex` parse.
import { strValue, typeError, typeName, type Value } from "../../core/index.ts";
import { bufferOf } from "../bytes/buffer.ts";

/** Every script has its decimal digits in a run from 0 to 9, and some runs touch. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return `${before % 10}`;
}

/** Gives the digits and spaces of any script as those of ASCII. */
export function asciiNumeral(text: string): string {
  return /[^\t-~]/.test(text) ? text.replace(/(?![0-9])\p{Nd}/gu, digitValue).replace(/\p{White_Space}/gu, " ") : text;
}

/** The text of a string or a buffer, in ASCII where it can be, and trimmed. `undefined` for any other value. */
export function numeralOf(value: Value): string | undefined {
  const text = strValue(value);
  // `trim` also takes characters for spaces that Python does not.
  if (text !== undefined) return asciiNumeral(text).replaceAll("\ufeff", "?").trim();
  return bufferOf(value)
    ?.reduce((read, byte) => read + (byte < 128 ? String.fromCharCode(byte) : "?"), "")
    .trim();
}

export function textArgument(value: Value, title: string): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`${title} must be str, not ${value === null ? "None" : typeName(value)}`);
  return text;
}
