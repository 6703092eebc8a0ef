import { analyzeScopes } from "../../src/analyze/scopes.ts";
import { CompileError, type Diagnostic } from "../../src/diagnostics/index.ts";
import { createParser, type ParseOptions, type Parser } from "../../src/parse/index.ts";

export const parser = await createParser();

/** The error that the whole front end gives for `source`, if any. */
export function errorOf(source: string, options: ParseOptions = {}, using: Parser = parser): Diagnostic | null {
  try {
    analyzeScopes(using.parse(source, options).tree, { ...options, source });
    return null;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic;
    throw error;
  }
}

/** A tree in one line: `BinOp(a Add b)`. Positions, contexts of loads and empty fields are left out. */
export function outline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(outline).join(" ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const {
    kind,
    line: _line,
    column: _column,
    endLine: _endLine,
    endColumn: _endColumn,
    ...fields
  } = value as Record<string, unknown>;
  if (kind === undefined) return "value" in fields ? outline(fields.value) : outline(fields.type);
  if (kind === "Name") return outline(fields.id);
  if (kind === "Constant" || kind === "Expr") return outline(fields.value);
  const shown = Object.values(fields)
    .filter((field) => field !== null && field !== "Load")
    .map(outline);
  return `${outline(kind)}(${shown.filter((text) => text !== "[]").join(" ")})`;
}
