// A test program is NAME.py. NAME.out is its standard output. NAME.err, if it writes to standard error or fails, is
// that text and its exit status.
import { sep } from "node:path";

export interface Directives {
  /** What printed the expected output: `# python: 3.14`, or `# python: py2js` where CPython cannot. */
  python: "3.13" | "3.14" | "py2js";
  /** False after `# bundle: no (reason)`. */
  bundle: boolean;
}

export function readDirectives(source: string): Directives {
  const python = /^# python: (3\.14|py2js)\b/.exec(source)?.[1] as Directives["python"] | undefined;
  return { python: python ?? "3.13", bundle: !/^# bundle: no \(.+\)/m.test(source) };
}

/** The text of NAME.err, or "" for a quiet success. It has no paths, and no `^^^` lines, since we keep no columns. */
export function describeFailure({ stderr, status }: { stderr: string; status: number | null }, folder: string): string {
  if (stderr === "" && status === 0) return "";
  return `${stderr.replaceAll(folder + sep, "").replaceAll(/^[ |]*[~^]+\n/gm, "")}[exit status ${status}]\n`;
}
