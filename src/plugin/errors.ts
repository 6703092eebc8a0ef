import { SourceError } from "../project/compiler.ts";
import { InputError } from "../project/input-error.ts";

/** What bundlers read to show a place. A column counts from 0. */
export interface BundlerError extends Error {
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

/** The user's mistake, with none of our stack. Anything else is a fault of ours, and is thrown on. */
export function bundlerError(error: unknown, lastFile: string, showsFrames: boolean): BundlerError {
  if (!(error instanceof SourceError || error instanceof InputError)) throw error;
  const plain = { plugin: "py2js", stack: "", hideStack: true };
  if (error instanceof InputError) return Object.assign(new Error(error.message), plain);
  const { line, column, endLine, endColumn, exception, message, hint, sourceLine } = error.diagnostic;
  const loc = { file: lastFile, line, column: column - 1 };
  const carets = "^".repeat(endLine === line ? Math.max(endColumn - column, 1) : 1);
  const gutter = " ".repeat(String(line).length);
  const frame = `${line} | ${sourceLine ?? ""}\n${gutter} | ${" ".repeat(Math.max(column - 1, 0))}${carets}`;
  const summary = `${exception}: ${message}${hint === null ? "" : `\nHint: ${hint}`}`;
  if (showsFrames) return Object.assign(new Error(summary), plain, { id: lastFile, loc, frame });
  return Object.assign(new Error(`${lastFile}:${line}:${column}: ${summary}\n${frame}`), plain);
}
