// Runs programs under CPython 3.13 and under py2js, many to a process.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findCPython } from "../cpython.ts";
import { root } from "../root.ts";

export interface Case {
  program: string;
  expected: string;
}

export interface Failure {
  program: string;
  difference: string;
}

const SEPARATOR = "=====\n";
const TIME_LIMIT_MS = 900_000;
const PRELUDE = readFileSync(join(root, "scripts/differential/prelude.py"), "utf8");

const folder = mkdtempSync(join(tmpdir(), "py2js-differential-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

function spawn(command: string, args: string[], input = ""): SpawnSyncReturns<string> {
  const env = { ...process.env, PY2JS_CACHE_DIR: join(folder, "cache") };
  return spawnSync(command, args, {
    cwd: folder,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: TIME_LIMIT_MS,
  });
}

/** The programs that CPython runs quickly and to their end, with its output. */
export function casesOf(programs: readonly string[]): Case[] {
  const args = ["-W", "ignore", join(root, "scripts/differential/reference.py")];
  const { stdout, stderr, status } = spawn(findCPython(), args, JSON.stringify([PRELUDE, ...programs]));
  if (status !== 0) throw new Error(`CPython failed:\n${stderr.slice(-2000)}`);
  return (JSON.parse(stdout) as (string | null)[]).flatMap((output, position) =>
    output === null ? [] : [{ program: programs[position], expected: output.slice(SEPARATOR.length) }],
  );
}

/** One file that runs the programs in turn. Each is told its line, so that it prints the same wherever it stands. */
export function batchSource(cases: readonly Case[], heading = ""): string {
  let text = heading + PRELUDE;
  let line = text.split("\n").length;
  for (const { program } of cases) {
    text += `begin(${line})\n${program}\n`;
    line += program.split("\n").length + 1;
  }
  return text;
}

const withoutAddresses = (text: string): string => text.replaceAll(/ at 0x[\da-f]+>/g, ">");

function firstDifference(expected: string, actual: string): string {
  const [theirs, ours] = [expected.split("\n"), actual.split("\n")];
  const line = theirs.findIndex((text, index) => text !== ours[index]);
  return `CPython: ${theirs[line]}\npy2js:   ${ours[line]}`;
}

export function failuresOf(cases: readonly Case[]): Failure[] {
  if (cases.length === 0) return [];
  writeFileSync(join(folder, "batch.py"), batchSource(cases));
  const { stdout, stderr, status } = spawn(process.execPath, [join(root, "bin/py2js.cjs"), "run", "batch.py"]);
  if (status !== 0) {
    if (cases.length === 1)
      return [{ program: cases[0].program, difference: `py2js crashed:\n${stderr.slice(-1000)}` }];
    const half = cases.length >> 1;
    return [...failuresOf(cases.slice(0, half)), ...failuresOf(cases.slice(half))];
  }
  const outputs = stdout.split(SEPARATOR).slice(1);
  return cases.flatMap(({ program, expected }, position) => {
    const [theirs, ours] = [expected, outputs[position] ?? ""].map(withoutAddresses);
    return theirs === ours ? [] : [{ program, difference: firstDifference(theirs, ours) }];
  });
}
