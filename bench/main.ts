// npm run bench -- [--no-peers] [--runs N] [--chart FILE] [PROGRAM | workers | requests]...
// Times each program under py2js, CPython 3.13, PyPy and Pyodide, all in this one run.
import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findCPython } from "../scripts/cpython.ts";
import { root } from "../scripts/root.ts";
import { drawChart } from "./chart.ts";
import { benchRequests } from "./concurrent-requests.ts";
import { measure, type Measurement } from "./measure.ts";
import { benchWorkers } from "./workers.ts";

/** V8's `throw` alone costs more than CPython's whole turn of this loop, so it says nothing about the rest. */
const REPORTED_APART = "raising";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { "no-peers": { type: "boolean" }, runs: { type: "string", default: "3" }, chart: { type: "string" } },
});
const runs = Number(options.runs);
const folder = join(root, "bench/programs");
const APART = ["workers", "requests"];
const programs = readdirSync(folder).flatMap((file) => /^(\w+)\.py$/.exec(file)?.[1] ?? []);
const chosen = positionals.length > 0 ? positionals : [...programs, ...APART];
const names = chosen.filter((name) => !APART.includes(name));

const cpython = [findCPython()];
const py2js = [process.execPath, join(root, "bin/py2js.cjs"), "run"];
const peers = new Map<string, string[]>();
if (!options["no-peers"]) {
  if (spawnSync("pypy3", ["--version"]).status === 0) peers.set("PyPy", ["pypy3"]);
  else console.log("PyPy is not installed, and is left out.");
  peers.set("Pyodide", [process.execPath, join(root, "scripts/launch.mjs"), "scripts/pyodide.ts"]);
}

const [nodeAlone, oneLine] = measure(
  [
    [process.execPath, "-e", "0"],
    [...py2js, "-c", "print(1)"],
  ],
  folder,
  20,
) as Measurement[];
const ratios = new Map(["py2js", ...peers.keys()].map((name) => [name, new Map<string, number>()]));

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.map((cell, column) => (column === 0 ? cell.padEnd(16) : cell.padStart(9))).join(" | ")} |`);
}

function memoryRatio(ours: Measurement, reference: Measurement): string {
  return ours.megabytes === undefined
    ? "-"
    : ((ours.megabytes - nodeAlone.megabytes!) / reference.megabytes!).toFixed(2);
}

function compare(name: string): string[] {
  const file = `${name}.py`;
  // The first run fills the compile cache, as CPython's own library comes compiled.
  measure([[...py2js, file]], folder, 1);
  const commands = [cpython, py2js, ...peers.values()].map((command) => [...command, file]);
  // Pyodide comes last, and is so far behind that one run tells enough.
  const quick = commands.length - Number(peers.has("Pyodide"));
  const results = [...measure(commands.slice(0, quick), folder, runs), ...measure(commands.slice(quick), folder, 1)];
  const [reference, ours] = results;
  if (reference === undefined || ours?.output !== reference.output)
    throw new Error(`${file} does not give CPython's result`);
  const speeds = [...ratios.keys()].map((who, at) => {
    const result = results[at + 1];
    if (result?.output !== reference.output) return "-";
    ratios.get(who)!.set(name, reference.seconds / result.seconds);
    return (reference.seconds / result.seconds).toFixed(2);
  });
  return [name, reference.seconds.toFixed(2), ...speeds, memoryRatio(ours, reference)];
}

function geometricMean(speeds: ReadonlyMap<string, number>): string {
  const counted = [...speeds].filter(([name]) => name !== REPORTED_APART).map(([, ratio]) => Math.log(ratio));
  return Math.exp(counted.reduce((sum, value) => sum + value, 0) / counted.length).toFixed(2);
}

function benchPrograms(): void {
  console.log(
    "Speed is CPython's time over each one's own. Memory is py2js's peak beyond Node's, over CPython's peak.\n",
  );
  const heading = ["Program", "CPython s", ...ratios.keys(), "Memory"];
  printRow(heading);
  printRow(heading.map(() => "---"));
  for (const name of names) printRow(compare(name));
  printRow(["geometric mean", "", ...[...ratios.values()].map(geometricMean), ""]);
  console.log(`\nThe mean leaves out ${REPORTED_APART}, and for a peer the programs that it cannot run.`);

  console.log(
    `A cached run of one line takes ${(oneLine.seconds / nodeAlone.seconds).toFixed(2)} times as long as node -e 0.`,
  );
  if (options.chart) writeFileSync(options.chart, drawChart(ratios.get("py2js")!));
}

if (names.length > 0) benchPrograms();
if (chosen.includes("workers")) benchWorkers(py2js, runs);
if (chosen.includes("requests")) await benchRequests(py2js, runs);
