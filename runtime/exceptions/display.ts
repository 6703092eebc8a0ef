// Printing an exception. This is in every bundle, so the layouts of rarer exceptions come with their own types.
import {
  call,
  findattr,
  infoOf,
  type PyException,
  type PyTraceback,
  repr,
  str,
  toException,
  type Value,
} from "../core/index.ts";
import { writeStderr } from "../host/streams.ts";
import { host } from "../modules/host.ts";
import { readSys } from "../modules/registry.ts";

export { reportUnraisable } from "./unraisable.ts";

export interface Nesting {
  readonly seen: Set<PyException>;
  /** How many exception groups are open. */
  readonly depth: number;
}

/** Each gives `undefined` for an exception that is not its concern. */
export const displayExtensions: {
  summary?: (error: PyException) => string | undefined;
  group?: (error: PyException, nesting: Nesting) => string | undefined;
  suggestion?: (error: PyException) => string | undefined;
} = {};

const REPEATS_SHOWN = 3;

export function indent(text: string, depth: number, edge = "|"): string {
  return depth === 0 ? text : text.replace(/.*\n/g, `${"  ".repeat(depth)}${edge} $&`);
}

export function sourceLine(filename: string, line: number): string | undefined {
  return host
    .readSource?.(filename)
    ?.split(/\r\n?|\n/)
    [line - 1]?.trim();
}

export function formatTraceback(traceback: PyTraceback | null): string {
  const entries: PyTraceback[] = [];
  for (let link = traceback; link !== null; link = link.next) entries.push(link);
  const limit = readSys("tracebacklimit");
  if (typeof limit === "number") entries.splice(0, entries.length - limit);
  let text = "";
  let run = 0;
  entries.forEach(({ code, line }, position) => {
    if (++run <= REPEATS_SHOWN) {
      const source = sourceLine(code.unit.filename, line);
      text += `  File "${code.unit.filename}", line ${line}, in ${code.name}\n${source ? `    ${source}\n` : ""}`;
    }
    const next = entries.at(position + 1);
    if (next?.code === code && next.line === line) return;
    const hidden = run - REPEATS_SHOWN;
    if (hidden > 0) text += `  [Previous line repeated ${hidden} more time${hidden > 1 ? "s" : ""}]\n`;
    run = 0;
  });
  return text;
}

export function safely(describe: () => string, what: string): string {
  try {
    return describe();
  } catch {
    return `<${what} failed>`;
  }
}

export function titleOf({ cls }: PyException): string {
  const module = findattr(cls, "__module__") ?? "builtins";
  const prefix =
    module === "builtins" || module === "__main__" ? "" : `${typeof module === "string" ? module : "<unknown>"}.`;
  return prefix + infoOf(cls).qualname;
}

function formatNotes(error: PyException): string {
  const notes = findattr(error, "__notes__") ?? null;
  if (Array.isArray(notes)) return notes.map((note) => `${safely(() => str(note), "note str()")}\n`).join("");
  return notes === null ? "" : `${safely(() => repr(notes), "__notes__ repr()")}\n`;
}

/** The class, the message and the notes. */
export function formatSummary(error: PyException): string {
  const message = safely(() => str(error), "exception str()") + (displayExtensions.suggestion?.(error) ?? "");
  return (displayExtensions.summary?.(error) ?? `${titleOf(error)}${message && ": "}${message}\n`) + formatNotes(error);
}

/** An exception after those that led to it. */
export function formatChain(last: PyException, nesting: Nesting): string {
  const { seen, depth } = nesting;
  let text = "";
  for (let error = last; ;) {
    seen.add(error);
    const frames = formatTraceback(error.traceback);
    const heading = frames && "Traceback (most recent call last):\n";
    text = (displayExtensions.group?.(error, nesting) ?? indent(heading + frames + formatSummary(error), depth)) + text;
    const earlier = error.cause ?? (error.suppressContext ? null : error.context);
    if (earlier === null || seen.has(earlier)) return text;
    const bridge = error.cause
      ? "The above exception was the direct cause of the following exception"
      : "During handling of the above exception, another exception occurred";
    text = indent(`\n${bridge}:\n\n`, depth) + text;
    error = earlier;
  }
}

export function formatException(error: PyException): string {
  return formatChain(error, { seen: new Set(), depth: 0 });
}

export function printException(error: PyException): void {
  writeStderr(formatException(error));
}

/** Hands the exception that ended the program to `sys.excepthook`. */
export function reportUncaught(error: PyException): void {
  const hook: Value | undefined = readSys("excepthook");
  if (hook === undefined) return printException(error);
  try {
    call(hook, error.cls, error, error.traceback);
  } catch (thrown) {
    writeStderr(`Error in sys.excepthook:\n${formatException(toException(thrown))}\nOriginal exception was:\n`);
    printException(error);
  }
}
