import type { Span } from "../ast.ts";

/**
 * The kind of a keyword or an operator is its text. The others are NAME, NUMBER, STRING, NEWLINE, INDENT, DEDENT and
 * ENDMARKER; FSTRING_START, _MIDDLE and _END for f- and t-strings, with FIELD_START, _COLON and _END for their `{`, `:`
 * and `}`; COMMENT and NL on request; UNKNOWN for `$`, `?` and the backtick; and ERROR, where the tokenizer gave up.
 */
export type Token = Span & {
  kind: string;
  text: string;
  offset: number;
  /** For what opens a bracket, a formatted string or a field: how many tokens on its partner is. Otherwise 0. */
  extent: number;
};

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

export const KEYWORDS = words(
  "False None True and as assert async await break class continue def del elif else except finally for from global " +
    "if import in is lambda nonlocal not or pass raise return try while with yield",
);
export const AUGMENTED_ASSIGNMENTS = words("+= -= *= @= /= %= &= |= ^= <<= >>= **= //=");
export const OPERAND_ENDS = words("NAME NUMBER STRING FSTRING_END ) ] } None True False ...");
export const EXPRESSION_STARTS = words(
  "NAME NUMBER STRING FSTRING_START ( [ { None True False ... + - ~ not lambda await",
);
const LINE_BOUNDARIES = words("NEWLINE INDENT DEDENT ENDMARKER ERROR");

export const isStringStart = (token: Token): boolean => token.kind === "STRING" || token.kind === "FSTRING_START";

export function spanning(first: Span, last: Span): Span {
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

/** The index of the token that ends the logical line on which `index` stands. */
export function lineEnd(tokens: readonly Token[], index: number): number {
  while (!LINE_BOUNDARIES.has(tokens[index].kind)) index++;
  return index;
}

export function lineStart(tokens: readonly Token[], index: number): number {
  while (index > 0 && !LINE_BOUNDARIES.has(tokens[index - 1].kind)) index--;
  return index;
}

/** The indexes in `[from, to)` that are neither inside brackets nor among a lambda's parameters and its colon. */
export function outermost(tokens: readonly Token[], from: number, to: number): number[] {
  const found: number[] = [];
  let lambdas = 0;
  for (let i = from; i < to; i += tokens[i].extent + 1) {
    const { kind } = tokens[i];
    if (lambdas === 0) found.push(i);
    else if (kind === ":") lambdas--;
    if (kind === "lambda") lambdas++;
  }
  return found;
}

/** The index of the last token of the run of adjacent string literals that starts at `index`. */
export function stringRunEnd(tokens: readonly Token[], index: number): number {
  let last = index + tokens[index].extent;
  while (last + 1 < tokens.length && isStringStart(tokens[last + 1])) last += 1 + tokens[last + 1].extent;
  return last;
}
