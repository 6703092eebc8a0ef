// The compiler's diagnostics, as Python sees them.
import type { Diagnostic } from "../../src/diagnostics/index.ts";
import { callMethod, newError, type PyException, tuple } from "../core/index.ts";
import { indentationErrorType, syntaxErrorType, syntaxWarningType, tabErrorType } from "../exceptions/types.ts";
import { importModule } from "./import.ts";

export function toSyntaxError(diagnostic: Diagnostic, filename: string, source: string): PyException {
  const { message, line, column, endLine, endColumn, errorType } = diagnostic;
  const type =
    { IndentationError: indentationErrorType, TabError: tabErrorType }[errorType as string] ?? syntaxErrorType;
  const text = source.split(/\r\n?|\n/)[line - 1];
  const details = [filename, line, column, text === undefined ? null : `${text}\n`, endLine, endColumn];
  return newError(type, message, tuple(details));
}

export function issueWarnings(warnings: readonly Diagnostic[], filename: string): void {
  for (const { message, line } of warnings) {
    callMethod(importModule("warnings"), "warn_explicit", message, syntaxWarningType, filename, line);
  }
}
