// Parsing the escapes that stand for one character, and sets in brackets.
import { callMethod, isError } from "../../core/index.ts";
import { futureWarningType, keyErrorType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { importModule } from "../../modules/index.ts";
import { indexAtOffset, soleCodePoint } from "../../types/str/code-points.ts";
import { stringRepr } from "../../types/str/repr.ts";
import type { Reader } from "./reader.ts";
import { characterSet, type CharacterSet } from "./syntax.ts";

export const CATEGORY = /^\\[dsw]$/i;

/** The character that an escape such as `\n` stands for, given its letter. */
export function controlCharacter(letter: string): number | undefined {
  const position = "abtnvfr".indexOf(letter);
  return position < 0 ? undefined : 7 + position;
}

/** The escape that began at `start` and ends at the cursor. */
export function octalValue(reader: Reader, start: number): number {
  const escape = reader.text.slice(start, reader.offset);
  const code = parseInt(escape.slice(1), 8);
  if (code > 255) throw reader.error(`octal escape value ${escape} outside of range 0-0o377`, start);
  return code;
}

function hexValue(reader: Reader, start: number, digits: RegExp, count: number): number {
  const code = parseInt(reader.take(digits), 16);
  const escape = reader.text.slice(start, reader.offset);
  if (escape.length < count + 2) throw reader.error(`incomplete escape ${escape}`, start);
  if (code > 0x10ffff) throw reader.error(`bad escape ${escape}`, start);
  return code;
}

function namedCharacter(reader: Reader, start: number): number {
  if (!reader.accept("{")) throw reader.error("missing {");
  const name = reader.nameUpTo("}", "character name");
  // The name is computed so that the table of characters is not bundled with every use of `re`.
  const database = importModule(["unicode", "data"].join(""));
  try {
    const code = soleCodePoint(callMethod(database, "lookup", name) as string);
    if (code !== undefined) return code;
  } catch (error) {
    if (!isError(error, keyErrorType)) throw error;
  }
  throw reader.error(`undefined character name ${stringRepr(name)}`, start);
}

/** The code point that the token just read stands for. The rest of a longer escape is consumed. */
export function characterOf(reader: Reader, token: string): number {
  if (token[0] !== "\\") return token.codePointAt(0)!;
  const start = reader.offset - token.length;
  const letter = token.slice(1);
  if (letter === "x") return hexValue(reader, start, /[\da-f]{0,2}/iy, 2);
  if (!reader.isBytes) {
    if (letter === "u") return hexValue(reader, start, /[\da-f]{0,4}/iy, 4);
    if (letter === "U") return hexValue(reader, start, /[\da-f]{0,8}/iy, 8);
    if (letter === "N") return namedCharacter(reader, start);
  }
  if (letter >= "0" && letter <= "7") {
    reader.take(/[0-7]{0,2}/y);
    return octalValue(reader, start);
  }
  const control = controlCharacter(letter);
  if (control === undefined && /[\da-z]/i.test(letter)) throw reader.error(`bad escape ${token}`, start);
  return control ?? letter.codePointAt(0)!;
}

const FUTURE_OPERATORS: Record<string, string | undefined> = {
  "--": "difference",
  "&&": "intersection",
  "~~": "symmetric difference",
  "||": "union",
};

function warnOfFuture(reader: Reader, what: string, offset: number): void {
  warn(futureWarningType, `Possible ${what} at position ${indexAtOffset(reader.text, offset)}`);
}

/** Parses what follows a `[`. */
export function parseSet(reader: Reader, flags: number): CharacterSet {
  const opening = reader.offset - 1;
  if (reader.peek() === "[") warnOfFuture(reader, "nested set", reader.offset);
  const set = characterSet([], "", reader.accept("^"), flags);
  const nextToken = (): string => {
    const token = reader.next();
    if (token === "") throw reader.error("unterminated character set", opening);
    return token;
  };
  const codeOf = (token: string): number | undefined => (CATEGORY.test(token) ? undefined : characterOf(reader, token));
  for (let first = true; first || !reader.accept("]"); first = false) {
    const token = nextToken();
    const operator = first ? undefined : FUTURE_OPERATORS[token + reader.peek()];
    if (operator !== undefined) warnOfFuture(reader, `set ${operator}`, reader.offset - 1);
    const low = codeOf(token);
    if (reader.text[reader.offset + 1] !== "]" && reader.accept("-")) {
      const last = nextToken();
      if (last === "-") warnOfFuture(reader, "set difference", reader.offset - 2);
      const high = codeOf(last);
      if (low === undefined || high === undefined || high < low) {
        throw reader.error(`bad character range ${token}-${last}`, reader.offset - token.length - last.length - 1);
      }
      set.ranges.push(low, high);
    } else if (low === undefined) set.categories += token[1];
    else set.ranges.push(low, low);
  }
  return set;
}
