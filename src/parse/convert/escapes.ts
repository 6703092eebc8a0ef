import type { Span } from "../ast.ts";
import type { Token } from "../tokens/token.ts";
import type { Context } from "./context.ts";

const SIMPLE_ESCAPES: Record<string, string | undefined> = {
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
const TEXT_ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|N(?:\{[^}]*\}?)?|[^])/g;
const BYTES_ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{0,2}|[^])/g;

/** Replaces the escapes in `body`, which starts `skipped` characters into `token`. Bytes come back as Latin-1. */
export function decodeEscapes(cx: Context, token: Token, body: string, skipped: number, isBytes: boolean): string {
  if (!body.includes("\\")) return body;
  let warned = false;
  const warn = (code: "invalid-escape" | "invalid-octal-escape", escape: string, at: number): void => {
    if (!warned) cx.reporter.warn(placeWithin(token, skipped + at), code, escape);
    warned = true;
  };
  return body.replace(isBytes ? BYTES_ESCAPE : TEXT_ESCAPE, (whole, escape: string, at: number) => {
    const simple = SIMPLE_ESCAPES[escape];
    if (simple !== undefined) return simple;
    const letter = escape[0];
    if (letter >= "0" && letter <= "7") {
      const code = parseInt(escape, 8);
      if (code > 0xff) warn("invalid-octal-escape", escape, at);
      return String.fromCharCode(isBytes ? code & 0xff : code);
    }
    const fail = (reason: string, length = whole.length): never => {
      if (isBytes) throw cx.reporter.error(token, "bad-bytes-escape", at);
      // CPython counts in a copy where each character beyond ASCII is a `\U` escape.
      const from = body.slice(0, at).replace(/\P{ASCII}/gu, "\\U00000000").length;
      throw cx.reporter.error(token, "bad-unicode-escape", from, from + length - 1, reason);
    };
    const digits = isBytes && letter !== "x" ? undefined : HEX_DIGITS[letter];
    if (digits !== undefined) {
      if (escape.length <= digits) fail(`truncated \\${letter}${"X".repeat(digits)} escape`);
      const code = parseInt(escape.slice(1), 16);
      return code > 0x10ffff ? fail("illegal Unicode character") : String.fromCodePoint(code);
    }
    if (letter === "N" && !isBytes) {
      if (!/^N\{.+\}$/s.test(escape)) fail("malformed \\N character escape", whole.replace(/\}$/, "").length);
      const lookup = cx.options.characterNames?.();
      if (!lookup) throw cx.reporter.error(token, "no-character-names");
      return lookup(escape.slice(2, -1)) ?? fail("unknown Unicode character name");
    }
    // The tokenizer has warned of a backslash before a brace of a formatted string.
    const isBrace = token.kind === "FSTRING_MIDDLE" && "{}".includes(letter);
    if (letter < "\x80" && !isBrace) warn("invalid-escape", letter, at);
    return whole;
  });
}

function placeWithin(token: Token, at: number): Span {
  const lines = token.text.slice(0, at).split("\n");
  const line = token.line + lines.length - 1;
  const column = lines.length === 1 ? token.column + at : lines.at(-1)!.length;
  return { line, column, endLine: line, endColumn: column + 2 };
}
