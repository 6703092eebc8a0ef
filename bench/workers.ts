// node scripts/launch.mjs bench/workers.ts [--runs N]
// Times CPU-bound work on two workers against one. Starting the program and its workers counts.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/root.ts";
import { measure } from "./measure.ts";

const { values } = parseArgs({ options: { runs: { type: "string", default: "2" } } });
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a positive whole number, not '${values.runs}'`);
const folder = join(root, "bench/workers");
const program = [process.execPath, join(root, "bin/py2js.cjs"), "run", "collatz.py"];

console.log(`On ${availableParallelism()} cores.\n`);
console.log("| Pool | One worker, s | Two workers, s | Speed-up |\n| --- | --- | --- | --- |");
for (const kind of ["processes", "interpreters"]) {
  // The first run fills the compile cache.
  measure([...program, kind, "2"], folder, 1);
  const [one, two] = ["1", "2"].map((workers) => measure([...program, kind, workers], folder, runs));
  if (one === undefined || two?.output !== one.output) throw new Error(`the pools of ${kind} do not give one result`);
  const cells = [one.seconds, two.seconds, one.seconds / two.seconds].map((figure) => figure.toFixed(2));
  console.log(`| ${[kind, ...cells].join(" | ")} |`);
}
