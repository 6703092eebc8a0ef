// Times CPU-bound work on two workers against one. Starting the program and its workers counts.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/root.ts";
import { measure } from "./measure.ts";

/** Enough that the work, and not the start, is what is measured. */
const TASKS = "300";

export function benchWorkers(py2js: readonly string[], runs: number): void {
  const folder = join(root, "bench/workers");
  console.log(`\nCPU-bound work on a pool, with ${availableParallelism()} cores.\n`);
  console.log("| Pool | One worker, s | Two workers, s | Speed-up |\n| --- | --- | --- | --- |");
  for (const kind of ["processes", "interpreters"]) {
    const program = [...py2js, "collatz.py", kind];
    // The first run fills the compile cache.
    measure([[...program, "2", "2"]], folder, 1);
    const [one, two] = measure(
      ["1", "2"].map((workers) => [...program, workers, TASKS]),
      folder,
      runs,
    );
    if (one === undefined || two?.output !== one.output) throw new Error(`the pools of ${kind} do not give one result`);
    const cells = [one.seconds, two.seconds, one.seconds / two.seconds].map((figure) => figure.toFixed(2));
    console.log(`| ${[kind, ...cells].join(" | ")} |`);
  }
}
