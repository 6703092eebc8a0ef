// The codecs for Python's own backslash escapes.
import { Decoding } from "../../codecs/faults.ts";
import type { Decoded } from "../../codecs/utf8.ts";
import { valueError } from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { escapeCharacter } from "../../types/str/repr.ts";
import { askNames } from "./error-handlers.ts";

const SIMPLE: Record<string, string | undefined> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const HEX_DIGITS: Record<string, number | undefined> = { x: 2, u: 4, U: 8 };

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

/** Only the first invalid escape of a text is reported. */
function warnInvalid(escape: string | undefined, prefix: string): void {
  if (escape === undefined) return;
  const kind = /^[0-7]/.test(escape) ? "octal escape" : "escape";
  warn(
    deprecationWarningType,
    `${prefix}"\\${escape}" is an invalid ${kind} sequence. Such sequences will not work in the future. `,
  );
}

export function encodeByteEscapes(text: string): string {
  return text.replace(/['\\]|[^ -~]/g, (character) => (character === "'" ? "\\'" : escapeCharacter(character)));
}

export function decodeByteEscapes(text: string, errors: string): string {
  let invalid: string | undefined;
  const decoded = text.replace(/\\([0-7]{1,3}|x[\da-fA-F]{0,2}|.|$)/gs, (whole, escape: string, at: number) => {
    if (escape === "") throw valueError("Trailing \\ in string");
    if (escape.startsWith("x")) {
      if (escape.length === 3) return String.fromCharCode(parseInt(escape.slice(1), 16));
      if (errors === "strict") throw valueError(`invalid \\x escape at position ${at}`);
      if (errors === "replace" || errors === "ignore") return errors === "replace" ? "?" : "";
      throw valueError(`decoding error; unknown error handling code: ${errors}`);
    }
    const octal = parseInt(escape, 8);
    if (octal > 255 || (Number.isNaN(octal) && SIMPLE[escape] === undefined)) invalid ??= escape;
    return Number.isNaN(octal) ? (SIMPLE[escape] ?? whole) : String.fromCharCode(octal & 255);
  });
  warnInvalid(invalid, "b");
  return decoded;
}

export function encodeUnicodeEscapes(text: string, raw: boolean): string {
  return text.replace(raw ? /[^\0-\xff]/gu : /\\|[^ -~]/gu, escapeCharacter);
}

/** What an escape stands for, or what is wrong with it. It is `cut` when more input might complete it. */
type Escape = { end: number; text: string } | { end: number; reason: string; cut: boolean };

function hexadecimalEscape(source: string, at: number, count: number, raw: boolean): Escape {
  const digits = /^[\da-fA-F]*/.exec(source.slice(at + 2, at + 2 + count))![0];
  const end = at + 2 + digits.length;
  if (digits.length < count)
    return { end, reason: `truncated \\${source[at + 1]}${"X".repeat(count)} escape`, cut: end === source.length };
  const point = parseInt(digits, 16);
  if (point <= 0x10ffff) return { end, text: String.fromCodePoint(point) };
  return { end, reason: raw ? "\\Uxxxxxxxx out of range" : "illegal Unicode character", cut: false };
}

function namedEscape(source: string, at: number): Escape {
  const opened = matchAt(/\{[^}]*/y, source, at + 2);
  const end = at + 2 + opened.length;
  if (opened.length < 2 || end === source.length)
    return { end, reason: "malformed \\N character escape", cut: end === source.length };
  const text = askNames("character_named", opened.slice(1));
  return text === null
    ? { end: end + 1, reason: "unknown Unicode character name", cut: false }
    : { end: end + 1, text };
}

export function decodeUnicodeEscapes(input: Uint8Array, errors: string, final: boolean, raw: boolean): Decoded {
  const decoding = new Decoding(input, raw ? "rawunicodeescape" : "unicodeescape", errors);
  let source = latin1Text(input);
  let invalid: string | undefined;

  function readEscape(at: number): Escape {
    const end = Math.min(at + 2, source.length);
    const letter = source.slice(at + 1, end);
    if (letter === "" && !(raw && final)) return { end, reason: "\\ at end of string", cut: true };
    const count = raw && letter === "x" ? undefined : HEX_DIGITS[letter];
    if (count !== undefined) return hexadecimalEscape(source, at, count, raw);
    if (raw) return { end, text: `\\${letter}` };
    if (letter === "N") return namedEscape(source, at);
    const octal = matchAt(/[0-7]{1,3}/y, source, at + 1);
    if (octal === "" ? SIMPLE[letter] === undefined : parseInt(octal, 8) > 255) invalid ??= octal || letter;
    if (octal === "") return { end, text: SIMPLE[letter] ?? `\\${letter}` };
    return { end: at + 1 + octal.length, text: String.fromCharCode(parseInt(octal, 8)) };
  }

  let at = 0;
  while (at < source.length) {
    const plain = matchAt(/[^\\]*/y, source, at);
    decoding.text += plain;
    at += plain.length;
    if (at === source.length) break;
    const escape = readEscape(at);
    if ("text" in escape) {
      decoding.text += escape.text;
      at = escape.end;
    } else if (escape.cut && !final) break;
    else {
      const before = decoding.data;
      at = decoding.fail(at, escape.end, escape.reason);
      if (decoding.data !== before) source = latin1Text(decoding.data);
    }
  }
  warnInvalid(invalid, "");
  return [decoding.text, at];
}
