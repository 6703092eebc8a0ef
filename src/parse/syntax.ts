// From source text to our tree: tokens, tree-sitter on their skeleton, conversion.
import { type Code, CompileError, Reporter } from "../diagnostics/index.ts";
import type { Expr, Module, Stmt } from "./ast.ts";
import { Context, type ConversionOptions } from "./convert/context.ts";
import { UnexpectedToken } from "./unexpected-token.ts";
import { statements } from "./convert/statements.ts";
import { applyTypeGuards } from "./convert/type-guards.ts";
import { explain } from "./explain/explain.ts";
import type { Engine } from "./grammar/engine.ts";
import { type Skeleton, skeletons } from "./grammar/skeleton.ts";
import { findRefusedToken, parseSkeleton } from "./grammar/tree.ts";
import { endsTooEarly, leavesBlockOpen } from "./incomplete.ts";
import { lineStart, type Token } from "./tokens/token.ts";
import { type Tokenized, tokenize } from "./tokens/tokenize.ts";

export type Mode = "exec" | "eval" | "single";

export function parseSyntax(
  engine: Engine,
  source: string,
  reporter: Reporter,
  mode: Mode,
  options: ConversionOptions & { allowIncomplete?: boolean },
): Module {
  // With no line to point at, CPython names line 0.
  if (mode === "eval" && source === "")
    throw reporter.error({ line: 0, column: -1, endLine: 0, endColumn: -1 }, "invalid-syntax");
  // An expression has no line end implied, so a last backslash continues nothing.
  const tokenized = tokenize(mode === "eval" && source.endsWith("\\") ? `${source} ` : source, reporter, options);
  const { tokens } = tokenized;
  const cx = new Context(source, tokens, reporter, options);
  const incomplete = () => reporter.error(tokens.at(-1)!, "incomplete-input");
  let body: Stmt[];
  try {
    body = convertAll(engine, cx, mode === "eval");
  } catch (error) {
    const chosen = chooseError(engine, cx, tokenized, error);
    throw options.allowIncomplete && endsTooEarly(cx, error, chosen) ? incomplete() : chosen;
  }
  if (options.allowIncomplete && mode === "single" && leavesBlockOpen(source, body)) throw incomplete();
  if (mode === "single") checkSingle(cx, body);
  if (!options.strict) applyTypeGuards(body, cx.renamedCaptures);
  const concurrentComprehensions = !options.strict && tokenized.directives.includes("concurrent-comprehensions");
  return { kind: "Module", body, concurrentComprehensions, ...cx.between(0, tokens.length - 1) };
}

function convertAll(engine: Engine, cx: Context, expressionOnly: boolean): Stmt[] {
  const runs: Stmt[][] = [];
  for (const skeleton of skeletons(cx.tokens, expressionOnly)) {
    const tree = parseSkeleton(engine, skeleton);
    if (tree === null) throw firstFault(engine, cx, skeleton);
    cx.expectPrefixes(skeleton.prefixes);
    runs.push(statements(cx, tree));
    cx.checkPrefixes(Infinity);
  }
  return runs.flat();
}

/** The lines before the token that tree-sitter refuses may hold a fault that only conversion sees. */
function firstFault(engine: Engine, cx: Context, skeleton: Skeleton): UnexpectedToken {
  const refused = findRefusedToken(engine, skeleton);
  const start = lineStart(cx.tokens, refused);
  const end = skeleton.offsets[skeleton.firsts.findIndex((first) => first >= start)];
  const tree = parseSkeleton(engine, { ...skeleton, text: skeleton.text.slice(0, end) });
  try {
    cx.expectPrefixes(skeleton.prefixes);
    if (tree) statements(cx, tree);
    if (tree) cx.checkPrefixes(start);
  } catch (error) {
    if (!(error instanceof UnexpectedToken)) throw error;
    if (error.unfinishedTry === undefined || leavesTry(cx.tokens, error.index, error.unfinishedTry)) return error;
  }
  return new UnexpectedToken(refused);
}

/** Whether the token at `index` shows that the `try` has no handler, and not just that the text was cut short. */
function leavesTry(tokens: Token[], index: number, keyword: number): boolean {
  const { kind, column } = tokens[index];
  if (kind === "ERROR" || kind === "INDENT" || kind === "except" || kind === "finally") return false;
  return column <= tokens[keyword].column && tokens[index - 2].kind !== ":";
}

/** Errors that stop CPython's tokenizer only when its parser gets that far. */
const PATIENT_ERRORS = new Set<Code>([
  "unclosed-bracket",
  "unexpected-eof",
  "after-continuation",
  "unmatched-unindent",
  "too-many-indents",
  "mixed-tabs",
]);

/** Like CPython, prefers a bad token anywhere in the file to a fault of grammar before it. */
function chooseError(
  engine: Engine,
  cx: Context,
  { tokens, error: lexical, inFormattedString }: Tokenized,
  thrown: unknown,
): unknown {
  const reached = thrown instanceof UnexpectedToken ? tokens[thrown.index] : null;
  if (reached?.kind === "ERROR") return lexical;
  const fragment = (from: number, to: number) => parseFragment(engine, cx, from, to);
  const error =
    thrown instanceof UnexpectedToken ? explain({ tokens, reporter: cx.reporter, fragment }, thrown) : thrown;
  if (!lexical || !(error instanceof CompileError) || /^unexpected-(?:un)?indent$/.test(error.diagnostic.code))
    return error;
  const { code, line } = lexical.diagnostic;
  if (code === "unclosed-bracket") return (reached?.line ?? error.diagnostic.endLine) > line ? lexical : error;
  return PATIENT_ERRORS.has(code) || inFormattedString ? error : lexical;
}

/** The tokens `[from, to)` as an expression, or `null` if they are none. */
function parseFragment(engine: Engine, { source, tokens, options }: Context, from: number, to: number): Expr | null {
  const part = tokens.slice(from, to);
  if (part.length === 0 || part.some((token, i) => i + token.extent >= part.length)) return null;
  const end = { ...tokens[to], extent: 0 };
  const cx = new Context(
    source,
    [...part, { ...end, kind: "NEWLINE" }, { ...end, kind: "ENDMARKER" }],
    new Reporter(""),
    options,
  );
  try {
    const [statement, extra] = convertAll(engine, cx, false);
    return statement?.kind === "Expr" && !extra ? statement.value : null;
  } catch (error) {
    if (error instanceof UnexpectedToken || error instanceof CompileError) return null;
    throw error;
  }
}

function checkSingle({ tokens, reporter }: Context, body: Stmt[]): void {
  if (body.length === 0) throw reporter.error(tokens[0], "invalid-syntax");
  const newline = tokens.find((token) => token.kind === "NEWLINE" && token.line >= body[0].endLine)!;
  const second = body.find((statement) => statement.line > newline.line);
  if (second)
    throw "body" in body[0] ? reporter.error(second, "invalid-syntax") : reporter.error(newline, "multiple-statements");
}
