import { type Diagnostic, Reporter } from "../diagnostics/index.ts";
import type { ImportRequest } from "../lower/index.ts";

/** A warning and not an error, since the import may never be reached. */
export function unresolvedImport(
  file: string,
  source: string,
  name: string,
  { line, column }: ImportRequest,
): Diagnostic {
  const reporter = new Reporter(file, source);
  reporter.warn({ line, column, endLine: line, endColumn: column + 1 }, "unresolved-import", name);
  return reporter.warnings[0];
}
