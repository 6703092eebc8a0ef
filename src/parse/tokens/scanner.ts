import type { Reporter } from "../../diagnostics/index.ts";
import type { Span } from "../ast.ts";
import type { Token } from "./token.ts";

const MAX_BRACKET_DEPTH = 200;

/** A position in a source whose line ends are all `\n`, and the tokens read so far. */
export class Scanner {
  readonly source: string;
  readonly reporter: Reporter;
  /** Whether comments and the ends of blank and continued lines become tokens. */
  readonly keepsTrivia: boolean;
  readonly tokens: Token[] = [];
  /** The indexes of the tokens that opened the brackets, formatted strings and fields around the position. */
  readonly open: number[] = [];
  /** The start tokens of the formatted strings around the position. */
  readonly formatted: Token[] = [];
  offset = 0;
  line = 1;
  lineOffset = 0;
  /** The comments that start with `# py2js:`, without that part. */
  readonly directives: string[] = [];

  constructor(source: string, reporter: Reporter, keepsTrivia: boolean) {
    this.source = source;
    this.reporter = reporter;
    this.keepsTrivia = keepsTrivia;
  }

  /** A place on the current line, by offsets into the source. */
  place(from: number, to = from + 1): Span {
    return { line: this.line, column: from - this.lineOffset, endLine: this.line, endColumn: to - this.lineOffset };
  }

  /** Takes the text up to `end`, which is on the current line, as one token. */
  take(kind: string, end: number, text = this.source.slice(this.offset, end)): Token {
    const { line, offset, lineOffset } = this;
    const token = {
      kind,
      text,
      offset,
      extent: 0,
      line,
      column: offset - lineOffset,
      endLine: line,
      endColumn: end - lineOffset,
    };
    this.tokens.push(token);
    this.offset = end;
    return token;
  }

  /** Like `take`, for text that may hold line ends. */
  takeLines(kind: string, end: number): Token {
    const token = this.take(kind, end);
    for (let at = token.text.indexOf("\n"); at >= 0; at = token.text.indexOf("\n", at + 1)) {
      this.line++;
      this.lineOffset = token.offset + at + 1;
    }
    token.endLine = this.line;
    token.endColumn = end - this.lineOffset;
    return token;
  }

  /** Moves to `offset`, which is just past a line end. */
  startLine(offset: number): void {
    this.offset = this.lineOffset = offset;
    this.line++;
  }

  takeOpener(kind: string, end: number): Token {
    if (this.open.length - this.formatted.length >= MAX_BRACKET_DEPTH) {
      throw this.reporter.error(this.place(this.offset), "too-many-brackets");
    }
    this.open.push(this.tokens.length);
    return this.take(kind, end);
  }

  takeCloser(kind: string, end: number): void {
    const opener = this.open.pop()!;
    this.tokens[opener].extent = this.tokens.length - opener;
    this.take(kind, end);
  }

  innermost(): Token | undefined {
    return this.open.length === 0 ? undefined : this.tokens[this.open[this.open.length - 1]];
  }

  /** The end of the match of a sticky pattern at `from`, or -1. */
  matchEnd(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.source) ? pattern.lastIndex : -1;
  }
}

/** `f` or `t`, for the token that starts a formatted string. */
export const formatLetter = (start: Token): string => (/t/i.test(start.text) ? "t" : "f");
