// Reads the tokens within a logical line.
import type { CompileError } from "../../diagnostics/index.ts";
import { scanNumber } from "./numbers.ts";
import { formatLetter, type Scanner } from "./scanner.ts";
import { isStringPrefix, scanString } from "./strings.ts";
import { KEYWORDS } from "./token.ts";

const WORD = /[\w\x80-\uFFFF]+/y;
const IDENTIFIER = /^[_\p{XID_Start}](?:(?![\u200C\u200D])\p{XID_Continue})*/u;
const OPERATOR = /\.\.\.|->|<>|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[.;~]/y;
const COMMENT = /#[^\n]*/y;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Reads up to the end of the logical line or, within a replacement field, up to the field's `:` or `}`. */
export function scanTokens(scanner: Scanner): void {
  const { source, open } = scanner;
  const depth = open.length;
  while (scanner.offset < source.length) {
    const at = scanner.offset;
    const character = source[at];
    if (depth > 0 && open.length === depth && (character === ":" || character === "}")) return;
    switch (character) {
      case " ":
      case "\t":
      case "\f":
        scanner.offset++;
        break;
      case "\n":
        if (open.length === 0) return;
        if (scanner.keepsTrivia) scanner.take("NL", at + 1);
        scanner.startLine(at + 1);
        break;
      case "#":
        scanComment(scanner);
        break;
      case "\\":
        continueLine(scanner);
        break;
      case "(":
      case "[":
      case "{":
        scanner.takeOpener(character, at + 1);
        break;
      case ")":
      case "]":
      case "}":
        scanCloser(scanner, character);
        break;
      case ",":
        scanner.take(",", at + 1, ",");
        break;
      case '"':
      case "'":
        scanString(scanner, at, scanTokens);
        break;
      default:
        if (isDigit(character) || (character === "." && isDigit(source.charAt(at + 1)))) scanNumber(scanner);
        else if (!scanWord(scanner)) scanOperator(scanner);
    }
  }
  if (open.length > 0) throw endOfFile(scanner);
}

export function scanComment(scanner: Scanner): void {
  const end = scanner.matchEnd(COMMENT, scanner.offset);
  const directive = /^#\s*py2js:(.*)/.exec(scanner.source.slice(scanner.offset, end));
  if (directive) scanner.directives.push(directive[1].trim());
  if (scanner.keepsTrivia) scanner.take("COMMENT", end);
  scanner.offset = end;
}

/** Moves past a backslash and the line end that must follow it. */
export function continueLine(scanner: Scanner): void {
  const next = scanner.offset + 1;
  if (next < scanner.source.length && scanner.source[next] !== "\n") {
    throw scanner.reporter.error(scanner.place(next), "after-continuation");
  }
  scanner.offset = next;
  if (next + 1 >= scanner.source.length) throw endOfFile(scanner);
  scanner.startLine(next + 1);
}

function endOfFile(scanner: Scanner): CompileError {
  const opener = scanner.innermost();
  if (opener) return scanner.reporter.error(opener, "unclosed-bracket", opener.text);
  return scanner.reporter.error(scanner.place(scanner.offset), "unexpected-eof");
}

const isDigit = (character: string): boolean => character >= "0" && character <= "9";

function scanCloser(scanner: Scanner, close: string): void {
  const { reporter, offset } = scanner;
  const opener = scanner.innermost();
  if (opener?.kind === OPENERS[close]) return scanner.takeCloser(close, offset + 1);
  // `inspect` tokenizes from the middle of a file, where brackets need not match.
  if (scanner.keepsTrivia && !opener) return void scanner.take(close, offset + 1);
  if (scanner.keepsTrivia && opener?.kind !== "FIELD_START") return scanner.takeCloser(close, offset + 1);
  const place = scanner.place(offset, offset);
  if (!opener) throw reporter.error(place, "unmatched-bracket", close);
  if (opener.kind === "FIELD_START")
    throw reporter.error(place, "field-unmatched", formatLetter(scanner.formatted.at(-1)!), close);
  throw reporter.error(
    place,
    "mismatched-bracket",
    close,
    opener.text,
    opener.line === scanner.line ? null : opener.line,
  );
}

function scanWord(scanner: Scanner): boolean {
  const { source, offset } = scanner;
  const end = scanner.matchEnd(WORD, offset);
  if (end < 0) return false;
  const word = source.slice(offset, end);
  if ((source[end] === '"' || source[end] === "'") && word.length <= 5 && isStringPrefix(word)) {
    scanString(scanner, end, scanTokens);
  } else if (KEYWORDS.has(word)) {
    scanner.take(word, end, word);
  } else {
    if (/\W/.test(word) && !scanner.keepsTrivia) {
      const valid = IDENTIFIER.exec(word)?.[0].length ?? 0;
      if (valid < word.length) throw invalidCharacter(scanner, offset + valid);
    }
    scanner.take("NAME", end, word);
  }
  return true;
}

function scanOperator(scanner: Scanner): void {
  const { source, offset } = scanner;
  const end = scanner.matchEnd(OPERATOR, offset);
  if (end >= 0) {
    const text = source.slice(offset, end);
    scanner.take(text, end, text);
  } else if ("$?`".includes(source[offset])) {
    scanner.take("UNKNOWN", offset + 1);
  } else {
    throw invalidCharacter(scanner, offset);
  }
}

function invalidCharacter(scanner: Scanner, at: number): CompileError {
  const character = String.fromCodePoint(scanner.source.codePointAt(at)!);
  const place = scanner.place(at, at);
  if (/\p{Zs}/u.test(character)) return scanner.reporter.error(place, "unusual-space", character);
  if (/[\p{C}\p{Z}]/u.test(character)) return scanner.reporter.error(place, "unprintable-character", character);
  return scanner.reporter.error(place, /[‘’‚“”„]/.test(character) ? "curly-quote" : "invalid-character", character);
}
