// Splits a source into logical lines, and turns their indentation into INDENT and DEDENT tokens.
import { CompileError, type Reporter } from "../../diagnostics/index.ts";
import { continueLine, scanComment, scanTokens } from "./scan.ts";
import { Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";

const MAX_INDENTS = 100;

export interface Tokenized {
  /** Ends with ENDMARKER, or with ERROR where `error` stopped the tokenizer. */
  tokens: Token[];
  error: CompileError | null;
  /** Whether `error` arose inside a formatted string. */
  inFormattedString: boolean;
  directives: string[];
}

export interface TokenizeOptions {
  strict?: boolean;
  /** Also yield COMMENT and NL tokens, and let odd names, numbers and brackets pass, as the `tokenize` module does. */
  trivia?: boolean;
}

/** The width of an indentation with tab stops at 8, and with tabs as one column. The two must order lines alike. */
type Indentation = { width: number; characters: number };

/** `source` must have `\n` for all of its line ends. */
export function tokenize(source: string, reporter: Reporter, options: TokenizeOptions = {}): Tokenized {
  const scanner = new Scanner(source, reporter, options.trivia ?? false);
  const { tokens, directives } = scanner;
  try {
    scanLines(scanner, options);
    return { tokens, error: null, inFormattedString: false, directives };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    error.diagnostic.isLexical = true;
    for (const opener of scanner.open) tokens[opener].extent = tokens.length - opener;
    scanner.take("ERROR", scanner.offset);
    return { tokens, error, inFormattedString: scanner.formatted.length > 0, directives };
  }
}

function scanLines(scanner: Scanner, { strict, trivia }: TokenizeOptions): void {
  const { source, tokens } = scanner;
  const levels: Indentation[] = [{ width: 0, characters: 0 }];
  let first = 0;
  while (scanner.offset < source.length) {
    const indentation = measureIndentation(scanner);
    if (source[scanner.offset] === "#") scanComment(scanner);
    const blank = scanner.offset === source.length || source[scanner.offset] === "\n";
    if (!blank) {
      if (!trivia && !strict && indentation.width > levels.at(-1)!.width && isGuardOfCase(scanner, first)) {
        tokens.pop();
      } else {
        changeLevel(scanner, levels, indentation);
        first = tokens.length;
      }
      scanTokens(scanner);
    }
    const end = scanner.offset + 1;
    if (!blank || trivia) scanner.take(blank ? "NL" : "NEWLINE", end);
    // CPython's parser places what ends the file on its last line.
    if (end < source.length || trivia) scanner.startLine(end);
    else scanner.offset = end;
  }
  if (!trivia) scanner.offset = Math.max(scanner.lineOffset, source.length - (source.endsWith("\n") ? 1 : 0));
  for (let i = 1; i < levels.length; i++) scanner.take("DEDENT", scanner.offset);
  scanner.take("ENDMARKER", scanner.offset);
}

function measureIndentation(scanner: Scanner): Indentation {
  let width = 0;
  let characters = 0;
  let beforeBackslash = 0;
  for (;;) {
    const character = scanner.source[scanner.offset];
    if (character === "\\") {
      beforeBackslash ||= width;
      continueLine(scanner);
      continue;
    }
    if (character === " ") width++;
    else if (character === "\t") width += 8 - (width % 8);
    else if (character === "\f") width = 0;
    else return { width: beforeBackslash || width, characters: beforeBackslash || characters };
    characters = character === "\f" ? 0 : characters + 1;
    scanner.offset++;
  }
}

function changeLevel(scanner: Scanner, levels: Indentation[], { width, characters }: Indentation): void {
  const { reporter, offset, lineOffset } = scanner;
  if (width > levels[levels.length - 1].width) {
    if (levels.length >= MAX_INDENTS) throw reporter.error(scanner.place(lineOffset), "too-many-indents");
    if (characters <= levels[levels.length - 1].characters)
      throw reporter.error(scanner.place(lineOffset), "mixed-tabs");
    levels.push({ width, characters });
    scanner.offset = lineOffset;
    scanner.take("INDENT", offset);
    return;
  }
  let level = levels.length - 1;
  while (width < levels[level].width) level--;
  if (width !== levels[level].width)
    throw reporter.error(scanner.place(scanner.matchEnd(/[^\n]*/y, offset)), "unmatched-unindent");
  if (characters !== levels[level].characters) throw reporter.error(scanner.place(lineOffset), "mixed-tabs");
  for (; levels.length > level + 1; levels.pop()) scanner.take("DEDENT", offset);
}

/** Whether the line that starts here is `if CONDITION:` under a `case PATTERN` that began at token `first`. */
function isGuardOfCase(scanner: Scanner, first: number): boolean {
  const { tokens } = scanner;
  if (tokens.length < first + 3 || tokens[first].text !== "case") return false;
  const unfinished = tokens.slice(first).every(({ kind }) => kind !== "if") && tokens.at(-2)!.kind !== ":";
  return unfinished && scanner.matchEnd(/if\b/y, scanner.offset) >= 0;
}
