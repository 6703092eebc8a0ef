import type { CompileError } from "../../diagnostics/index.ts";
import { checkField } from "./fields.ts";
import { formatLetter, type Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";

const MAX_FORMATTED_DEPTH = 149;
const MAX_FIELD_DEPTH = 3;
const INCOMPATIBLE_PREFIXES = ["ub", "ur", "uf", "ut", "bf", "bt", "ft"];

/** Reads tokens up to the `:` or `}` that ends a replacement field's expression. */
type ScanExpression = (scanner: Scanner) => void;

export const isStringPrefix = (word: string): boolean => /^(?!.*(.).*\1)[bfrtu]+$/i.test(word);

/** Reads the string literal at the scanner's position, whose first quote is at `quoteAt`. */
export function scanString(scanner: Scanner, quoteAt: number, scanExpression: ScanExpression): void {
  const { source, offset, reporter } = scanner;
  const prefix = source.slice(offset, quoteAt).toLowerCase();
  const clash = prefix.length > 1 && INCOMPATIBLE_PREFIXES.find(([a, b]) => prefix.includes(a) && prefix.includes(b));
  if (clash) throw reporter.error(scanner.place(offset, quoteAt), "incompatible-prefixes", clash[0], clash[1]);

  const mark = source[quoteAt];
  const quote = source[quoteAt + 1] === mark && source[quoteAt + 2] === mark ? mark.repeat(3) : mark;
  if (!/[ft]/.test(prefix)) return scanPlain(scanner, quoteAt + quote.length, quote);

  if (scanner.formatted.length >= MAX_FORMATTED_DEPTH)
    throw reporter.error(scanner.place(quoteAt), "too-many-formatted-strings");
  const start = scanner.takeOpener("FSTRING_START", quoteAt + quote.length);
  scanner.formatted.push(start);
  scanParts(scanner, { start, quote, raw: prefix.includes("r"), scanExpression }, 0);
  scanner.formatted.pop();
  scanner.takeCloser("FSTRING_END", scanner.offset + quote.length);
}

function scanPlain(scanner: Scanner, from: number, quote: string): void {
  const { source } = scanner;
  let escapedQuote = false;
  let at = from;
  for (; at < source.length; at++) {
    const character = source[at];
    if (character === "\\") escapedQuote = source[++at] === quote || escapedQuote;
    else if (character === "\n" && quote.length === 1) break;
    else if (character === quote[0] && source.startsWith(quote, at))
      return void scanner.takeLines("STRING", at + quote.length);
  }
  const place = scanner.place(scanner.offset, scanner.offset);
  const around = scanner.formatted.at(-1);
  if (around?.text.replace(/^\w+/, "") === quote)
    throw scanner.reporter.error(place, "field-expecting", formatLetter(around), "'}'");
  if (escapedQuote) throw scanner.reporter.error(place, "escaped-end-quote", lineAt(scanner, at));
  throw scanner.reporter.error(place, "unterminated-string", stringName(quote, "string"), lineAt(scanner, at));
}

interface Formatted {
  start: Token;
  quote: string;
  raw: boolean;
  scanExpression: ScanExpression;
}

/** Reads text and fields up to the closing quote or, in a format specifier (`depth` > 0), up to the field's `}`. */
function scanParts(scanner: Scanner, string: Formatted, depth: number): void {
  const { source, reporter } = scanner;
  const { quote, start } = string;
  const letter = formatLetter(start);
  for (let at = scanner.offset; ;) {
    const character = source.charAt(at);
    if (character === "\\") {
      at = skipEscape(scanner, at, string.raw);
    } else if (character === "" || (character === "\n" && quote.length === 1)) {
      if (depth === 0 || character === "") throw unterminated(scanner, string, at);
      takeText(scanner, at);
      throw reporter.error(scanner.place(at), "field-newline", letter);
    } else if (character === quote[0] && source.startsWith(quote, at)) {
      takeText(scanner, at);
      if (depth > 0) throw reporter.error(scanner.place(at), "field-expecting", letter, "'}', or format specs");
      return;
    } else if (character !== "{" && character !== "}") {
      at++;
    } else if (depth === 0 && source[at + 1] === character) {
      takeText(scanner, at + 1);
      at = ++scanner.offset;
    } else {
      takeText(scanner, at);
      if (character === "}" && depth > 0) return;
      if (character === "}") throw reporter.error(scanner.place(at), "field-single-brace", letter);
      scanField(scanner, string, depth);
      at = scanner.offset;
    }
  }
}

function scanField(scanner: Scanner, string: Formatted, depth: number): void {
  if (depth >= MAX_FIELD_DEPTH) {
    throw scanner.reporter.error(scanner.place(scanner.offset - 1), "field-too-deep", formatLetter(string.start));
  }
  const open = scanner.tokens.length;
  const opener = scanner.takeOpener("FIELD_START", scanner.offset + 1);
  try {
    string.scanExpression(scanner);
    if (scanner.source[scanner.offset] === "}") return scanner.takeCloser("FIELD_END", scanner.offset + 1);
    scanner.take("FIELD_COLON", scanner.offset + 1);
  } finally {
    // A fault in the tokens so far comes before whatever stopped the scan.
    const isInnermost = opener.extent > 0 || scanner.innermost() === opener;
    if (isInnermost && !scanner.keepsTrivia)
      checkField(scanner.tokens, open, formatLetter(string.start), scanner.reporter);
  }
  scanParts(scanner, string, depth + 1);
  scanner.takeCloser("FIELD_END", scanner.offset + 1);
}

const NAMED_ESCAPE = /\\N\{[^{}"'\n]*\}?/y;

/** A backslash does not escape a brace, and the braces of `\N{...}` open no field. */
function skipEscape(scanner: Scanner, at: number, raw: boolean): number {
  const next = scanner.source[at + 1];
  if (next === "{" || next === "}") {
    if (!raw) scanner.reporter.warn({ ...scanner.place(at), line: lineAt(scanner, at) }, "invalid-escape", next);
    return at + 1;
  }
  return Math.max(at + 2, raw ? -1 : scanner.matchEnd(NAMED_ESCAPE, at));
}

function takeText(scanner: Scanner, end: number): void {
  if (end > scanner.offset) scanner.takeLines("FSTRING_MIDDLE", end);
}

function unterminated(scanner: Scanner, { start, quote }: Formatted, at: number): CompileError {
  const name = stringName(quote, `${formatLetter(start)}-string`);
  return scanner.reporter.error(
    { ...start, endColumn: start.column },
    "unterminated-string",
    name,
    lineAt(scanner, at),
  );
}

const stringName = (quote: string, name: string): string => (quote.length === 3 ? `triple-quoted ${name}` : name);

function lineAt(scanner: Scanner, at: number): number {
  const end = Math.min(at, scanner.source.length - 1);
  return scanner.line + scanner.source.slice(scanner.offset, end).split("\n").length - 1;
}
