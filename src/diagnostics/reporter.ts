import { catalogue, type Code, type Entry, type MessageArguments } from "./catalogue.ts";
import { CompileError, type Diagnostic } from "./diagnostic.ts";

/** A place as the syntax tree gives it: columns count UTF-16 units from 0. */
export type Place = { line: number; column: number; endLine: number; endColumn: number };

/** Makes the diagnostics of one source file. */
export class Reporter {
  readonly warnings: Diagnostic[] = [];
  private readonly file: string;
  private readonly source: string | undefined;
  private lines: string[] | undefined;

  constructor(file: string, source?: string) {
    this.file = file;
    this.source = source;
  }

  error<C extends Code>(place: Place, code: C, ...args: MessageArguments<C>): CompileError {
    return new CompileError(this.describe("error", place, code, args));
  }

  warn<C extends Code>(place: Place, code: C, ...args: MessageArguments<C>): void {
    this.warnings.push(this.describe("warning", place, code, args));
  }

  private describe(severity: Diagnostic["severity"], place: Place, code: Code, args: unknown[]): Diagnostic {
    const entry: Entry = catalogue[code];
    const { text, hint, exception } = typeof entry === "object" ? entry : { text: entry, hint: null, exception: null };
    return {
      file: this.file,
      line: place.line,
      column: this.codePointColumn(place.line, place.column),
      endLine: place.endLine,
      endColumn: this.codePointColumn(place.endLine, place.endColumn),
      severity,
      code,
      message: typeof text === "string" ? text : text(...(args as never[])),
      hint: hint ?? null,
      exception: exception ?? (severity === "error" ? "SyntaxError" : "SyntaxWarning"),
      sourceLine: this.lineAt(place.line),
    };
  }

  private lineAt(line: number): string | null {
    this.lines ??= this.source?.replace(/^\uFEFF/, "").split(/\r\n?|\n/) ?? [];
    return this.lines[line - 1] ?? null;
  }

  private codePointColumn(line: number, column: number): number {
    const before = this.lineAt(line)?.slice(0, Math.max(column, 0));
    return column + 1 - (before?.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0);
  }
}
