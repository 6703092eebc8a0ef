// V8 fixes the size of a thread's stack when it starts, and the main thread's holds some 7,000 Python frames. A program
// that raises its recursion limit therefore runs on a worker thread, whose stack can have any size.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Program } from "./run.ts";

const FRAMES_ON_MAIN_THREAD = 2500;
/** Generous, since a Python call may pass through several frames of the runtime. */
const BYTES_PER_FRAME = 1024;
const MEGABYTE = 2 ** 20;
const SMALLEST_MB = 8;
const LARGEST_MB = 512;
const UNKNOWN_LIMIT = 200_000;
const MOST_FILES = 200;

/** `100_000`, `10**6`, `1 << 20` and `2 * 10**5 + 5`. */
function evaluateLimit(expression: string): number {
  const power = (text: string): number => {
    const [, base, operator, exponent] = /^(\d+)(?:(\^|<<)(\d+))?$/.exec(text) ?? [];
    return operator === "^" ? Number(base) ** Number(exponent) : Number(base) * 2 ** Number(exponent ?? 0);
  };
  const product = (text: string): number => text.split("*").reduce((total, factor) => total * power(factor), 1);
  const terms = expression.replaceAll(/[\s_]/g, "").replaceAll("**", "^").split("+");
  const limit = terms.reduce((total, term) => total + product(term), 0);
  return Number.isNaN(limit) ? UNKNOWN_LIMIT : limit;
}

function readModule(base: string): { file: string; text: string }[] {
  return [`${base}.py`, join(base, "__init__.py"), join(base, "__main__.py")].flatMap(readRegularFile);
}

function readRegularFile(file: string): { file: string; text: string }[] {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? [{ file, text: readFileSync(file, "latin1") }] : [];
  } catch {
    return [];
  }
}

/** The text of the program, and of the modules in its own folder that it imports. */
function ownSources(program: Program): string[] {
  let found: { file: string; text: string }[] = [];
  if (program.kind === "code") found = [{ file: "-c", text: program.code }];
  else if (program.kind === "module") found = readModule(join(...program.name.split(".")));
  else if (program.kind === "file") found = [program.file, join(program.file, "__main__.py")].flatMap(readRegularFile);

  const root = program.kind === "file" && found[0] ? dirname(found[0].file) : ".";
  const seen = new Set<string>();
  for (let next = 0; next < Math.min(found.length, MOST_FILES); next++) {
    const { file, text } = found[next];
    for (const [, dots = "", from = "", names] of text.matchAll(
      /^[ \t]*(?:from +(\.*)([\w.]*) +)?import +([\w., ]+)/gm,
    )) {
      const parent = join(dots ? join(dirname(file), "../".repeat(dots.length - 1)) : root, ...from.split("."));
      const bases = names.split(",").map((name) => join(parent, ...name.trim().split(" ", 1)[0].split(".")));
      for (const base of from ? [parent, ...bases] : bases) {
        if (!seen.has(base)) found.push(...readModule(base));
        seen.add(base);
      }
    }
  }
  return found.map(({ text }) => text);
}

/** The megabytes of stack that the program's calls of `sys.setrecursionlimit` ask for, if the main thread's won't do. */
export function neededStackMb(program: Program): number | undefined {
  const calls = ownSources(program).flatMap((text) => [...text.matchAll(/setrecursionlimit\(([^)]*)\)/g)]);
  const limit = Math.max(0, ...calls.map((call) => evaluateLimit(call[1])));
  if (limit <= FRAMES_ON_MAIN_THREAD) return undefined;
  return Math.min(LARGEST_MB, Math.max(SMALLEST_MB, Math.ceil((limit * BYTES_PER_FRAME) / MEGABYTE)));
}
