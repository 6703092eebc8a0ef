import type { Diagnostic } from "./diagnostic.ts";

/** A generated file may be one line of megabytes, so only this much around the place is shown. */
const WIDEST_EXCERPT = 240;

/** Lays a diagnostic out as CPython prints a syntax error or a warning. The result has no last line end. */
export function renderDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, exception, message, hint, sourceLine } = diagnostic;
  const lines: string[] = [];
  if (diagnostic.severity === "warning") {
    lines.push(`${file}:${line}: ${exception}: ${message}`);
    if (sourceLine?.trim()) lines.push(`  ${sourceLine.trim().slice(0, WIDEST_EXCERPT)}`);
  } else {
    lines.push(`  File "${file}", line ${line}`, ...excerpt(diagnostic), `${exception}: ${message}`);
  }
  if (hint !== null) lines.push(`Hint: ${hint}`);
  return lines.join("\n");
}

function excerpt({ sourceLine, line, column, endLine, endColumn }: Diagnostic): string[] {
  if (sourceLine === null) return [];
  const all = Array.from(sourceLine);
  const indent = sourceLine.search(/[^ \t\f]|$/);
  const skipped = all.length > WIDEST_EXCERPT ? Math.max(indent, column - WIDEST_EXCERPT / 2) : indent;
  const shown = all.slice(skipped, skipped + WIDEST_EXCERPT);
  const text = `    ${shown.join("")}`;
  const start = Math.min(column - 1 - skipped, shown.length);
  if (start < 0) return [text];
  const end = endLine > line ? shown.length : Math.min(endColumn - 1 - skipped, shown.length);
  const padding = shown.slice(0, start).map((character) => (/\s/.test(character) ? character : " "));
  return [text, `    ${padding.join("")}${"^".repeat(Math.max(end - start, 1))}`];
}
