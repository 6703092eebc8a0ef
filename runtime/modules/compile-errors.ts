// The compiler's diagnostics, as Python sees them.
import type { Diagnostic } from "../../src/diagnostics/index.ts";
import {
  callMethod,
  getattr,
  isError,
  isSubtype,
  newError,
  type PyException,
  type PyType,
  tuple,
} from "../core/index.ts";
import { syntaxErrorType } from "../exceptions/types.ts";
import { importModule } from "./import.ts";

function classOf({ exception }: Diagnostic): PyType {
  return getattr(importModule("builtins"), exception) as PyType;
}

export function toSyntaxError(diagnostic: Diagnostic): PyException {
  const { file, message, line, column, endLine, endColumn, sourceLine } = diagnostic;
  const type = classOf(diagnostic);
  if (!isSubtype(type, syntaxErrorType)) return newError(type, message);
  const text = sourceLine === null ? null : sourceLine + (diagnostic.isLexical ? "" : "\n");
  return newError(type, message, tuple([file, line, column, text, endLine, endColumn]));
}

export function issueWarnings(warnings: readonly Diagnostic[]): void {
  for (const warning of warnings) {
    try {
      callMethod(
        importModule("warnings"),
        "warn_explicit",
        warning.message,
        classOf(warning),
        warning.file,
        warning.line,
      );
    } catch (error) {
      // A filter has made the warning an error.
      throw isError(error, classOf(warning)) ? toSyntaxError({ ...warning, exception: "SyntaxError" }) : error;
    }
  }
}
