import type { Place, Reporter } from "../diagnostics/index.ts";

const MAX_MEGABYTES = 16;
export const FILE_START: Place = { line: 1, column: 0, endLine: 1, endColumn: 0 };

/** `size` counts bytes, or the characters of a source that came as text. */
export function checkSize(size: number, reporter: Reporter): void {
  if (size > MAX_MEGABYTES * 2 ** 20) throw reporter.error(FILE_START, "source-too-large", MAX_MEGABYTES);
}

/** The place just after `text`, which is the start of a source. */
export function placeAfter(text: string): Place {
  const lines = text.split(/\r\n?|\n/);
  const column = lines.at(-1)!.length;
  return { line: lines.length, column, endLine: lines.length, endColumn: column + 1 };
}

export function checkSource(source: string, reporter: Reporter): void {
  checkSize(source.length, reporter);
  const nul = source.indexOf("\0");
  if (nul >= 0) throw reporter.error(placeAfter(source.slice(0, nul)), "null-byte");
}

/** Runs a phase that recurses over the tree, and refuses a program that nests deeper than the stack allows. */
export function withinStack<Result>(reporter: Reporter, phase: () => Result): Result {
  try {
    return phase();
  } catch (error) {
    const overflowed = error instanceof Error && /call stack size|too much recursion/.test(error.message);
    throw overflowed ? reporter.error(FILE_START, "too-complex") : error;
  }
}
