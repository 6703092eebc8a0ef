import { fileURLToPath } from "node:url";
import { requireDependency } from "../project/installation.ts";
import { type RunOptions, run } from "../project/run.ts";
import { neededStackMb } from "../project/stack-size.ts";
import { reportingErrors } from "./report.ts";

const threads = (): typeof import("node:worker_threads") => requireDependency("node:worker_threads");

export function runCommand(options: RunOptions): void {
  const isPiped = options.program.kind === "interactive" && !requireDependency("node:tty").isatty(0);
  const program = isPiped ? ({ kind: "stdin" } as const) : options.program;
  const stackSizeMb = options.stackSizeMb ?? neededStackMb(program);
  if (stackSizeMb === undefined) return runHere({ ...options, program });

  const { Worker } = threads();
  const entry =
    "const { workerData } = require('node:worker_threads'); require(workerData.cli).runHere(workerData.options);";
  const workerData = { cli: fileURLToPath(import.meta.url), options: { ...options, program } };
  const worker = new Worker(entry, { eval: true, workerData, resourceLimits: { stackSizeMb } });
  worker.on("exit", (status) => (process.exitCode = status));
}

/** Runs the program on this thread. */
export function runHere(options: RunOptions): void {
  // Inside a microtask V8 makes no message object for each `throw`, which nearly halves the cost of an exception.
  queueMicrotask(() => reportingErrors(() => run(options)));
}
