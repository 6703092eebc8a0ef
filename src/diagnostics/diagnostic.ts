import type { Code } from "./catalogue.ts";

/** A message about a place in a source file. Lines and columns count from 1, columns in code points. */
export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  endLine: number;
  /** Exclusive. */
  endColumn: number;
  severity: "error" | "warning";
  code: Code;
  message: string;
  hint: string | null;
  /** The Python class that stands for it, such as `IndentationError` or `SyntaxWarning`. */
  exception: string;
  /** The text of `line`, without its line end. */
  sourceLine: string | null;
  /** Set on a fault within a token, for which Python's `SyntaxError.text` has no line end. */
  isLexical?: true;
}

export class CompileError extends Error {
  override name = "CompileError";
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(`${diagnostic.file}:${diagnostic.line}:${diagnostic.column}: ${diagnostic.exception}: ${diagnostic.message}`);
    this.diagnostic = diagnostic;
  }
}
