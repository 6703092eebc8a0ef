import { writeSync } from "node:fs";
import { SourceError } from "../project/compiler.ts";
import { InputError } from "../project/input-error.ts";
import { UsageError } from "./usage.ts";

/** Writes at once, since a worker's `process.stderr` would wait for the main thread. */
export function fail(message: string, status: number): void {
  writeSync(2, `${message.trimEnd()}\n`);
  process.exitCode = status;
}

/** What the user got wrong is one line. Anything else is our fault, and keeps its stack. */
export function reportError(error: unknown): void {
  if (error instanceof UsageError) fail(`py2js: ${error.message}\nTry 'py2js --help'.`, 2);
  else if (error instanceof InputError) fail(`py2js: ${error.message}`, 2);
  else if (error instanceof SourceError) fail(error.message, 1);
  else throw error;
}

export function reportingErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}
