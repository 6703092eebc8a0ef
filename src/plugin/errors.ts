import type { Diagnostic } from "../diagnostics/index.ts";
import { SourceError } from "../project/compiler.ts";
import { InputError } from "../project/input-error.ts";

/** A mistake of the user's, with the fields that bundlers read to show its place, and none of our stack. */
export class BundlerError extends Error {
  readonly plugin = "py2js";
  readonly hideStack = true;
  id?: string;
  /** The column counts from 0. */
  loc?: { file: string; line: number; column: number };
  frame?: string;

  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

function compileError(diagnostic: Diagnostic, file: string, showsFrames: boolean): BundlerError {
  const { line, column, endLine, endColumn, exception, message, hint, sourceLine } = diagnostic;
  const carets = "^".repeat(endLine === line ? Math.max(endColumn - column, 1) : 1);
  const gutter = " ".repeat(String(line).length);
  const frame = `${line} | ${sourceLine ?? ""}\n${gutter} | ${" ".repeat(Math.max(column - 1, 0))}${carets}`;
  const summary = `${exception}: ${message}${hint === null ? "" : `\nHint: ${hint}`}`;
  if (!showsFrames) return new BundlerError(`${file}:${line}:${column}: ${summary}\n${frame}`);
  return Object.assign(new BundlerError(summary), { id: file, loc: { file, line, column: column - 1 }, frame });
}

/**
 * A diagnostic has only a file's short name, so `action` names each file to `onSource` before it compiles it.
 * @param showsFrames Whether the bundler shows `loc` and `frame`. If not, they go into the message.
 */
export function reportingMistakes<Result>(
  showsFrames: boolean,
  action: (onSource: (file: string) => void) => Result,
): Result {
  let lastFile = "";
  try {
    return action((file) => (lastFile = file));
  } catch (error) {
    if (error instanceof SourceError) throw compileError(error.diagnostic, lastFile, showsFrames);
    throw error instanceof InputError ? new BundlerError(error.message) : error;
  }
}
