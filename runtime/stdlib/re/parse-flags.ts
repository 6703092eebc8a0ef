// Flags inside a pattern: `(?i)` and `(?s-i:...)`.
import { valueError } from "../../core/index.ts";
import type { Reader } from "./reader.ts";
import { ASCII, LOCALE, UNICODE } from "./syntax.ts";

/** Each letter stands at the position of its bit. */
const LETTERS = " iLmsux a";

/** The flags that say which characters are letters. One replaces another. */
const ALPHABETS = 292;

function flagOf(letter: string): number {
  return /^[iLmsuxa]$/.test(letter) ? 1 << LETTERS.indexOf(letter) : 0;
}

export function startsFlags(character: string): boolean {
  return character === "-" || flagOf(character) !== 0;
}

/** Reads letters, with `check` on each, and then one of the `terminators`. */
function readLetters(reader: Reader, terminators: string, missing: string, check: (flag: number) => void): string {
  for (;;) {
    const token = reader.next();
    if (flagOf(token) !== 0) check(flagOf(token));
    else if (token !== "" && terminators.includes(token)) return token;
    else throw reader.error(/^\p{L}$/u.test(token) ? "unknown flag" : missing, reader.offset - token.length);
  }
}

/** Parses from the first letter. `scoped` tells `(?i:` from `(?i)`. */
export function parseFlags(reader: Reader): { on: number; off: number; scoped: boolean } {
  let on = 0;
  let off = 0;
  const refuse = (problem: string, offset?: number): never => {
    throw reader.error(`bad inline flags: ${problem}`, offset);
  };
  const terminator = readLetters(reader, ")-:", "missing -, : or )", (flag) => {
    if (flag === LOCALE && !reader.isBytes) refuse("cannot use 'L' flag with a str pattern");
    if (flag === UNICODE && reader.isBytes) refuse("cannot use 'u' flag with a bytes pattern");
    if (flag & ALPHABETS && on & ALPHABETS & ~flag) refuse("flags 'a', 'u' and 'L' are incompatible");
    on |= flag;
  });
  if (terminator === "-") {
    if (flagOf(reader.peek()) === 0) readLetters(reader, "", "missing flag", () => {});
    readLetters(reader, ":", "missing :", (flag) => {
      if (flag & ALPHABETS) refuse("cannot turn off flags 'a', 'u' and 'L'");
      off |= flag;
    });
  }
  if (on & off) refuse("flag turned on and off", reader.offset - 1);
  return { on, off, scoped: terminator !== ")" };
}

export function changeFlags(flags: number, on: number, off: number): number {
  return ((on & ALPHABETS ? flags & ~ALPHABETS : flags) | on) & ~off;
}

/** A str pattern knows all of Unicode unless it asks for ASCII. */
export function withDefaultAlphabet(flags: number, isBytes: boolean): number {
  return isBytes || flags & ASCII ? flags : flags | UNICODE;
}

export function checkAlphabet(flags: number, isBytes: boolean): void {
  const [wrong, other] = isBytes ? [UNICODE, LOCALE] : [LOCALE, UNICODE];
  if (flags & wrong) {
    throw valueError(`cannot use ${isBytes ? "UNICODE flag with a bytes" : "LOCALE flag with a str"} pattern`);
  }
  if (flags & ASCII && flags & other) {
    throw valueError(`${isBytes ? "ASCII and LOCALE" : "ASCII and UNICODE"} flags are incompatible`);
  }
}
