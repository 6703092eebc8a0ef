// Runs one command, and measures it from outside: start-up and warm-up count.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export interface Measurement {
  output: string;
  seconds: number;
  /** Peak resident memory, where GNU time is installed. */
  megabytes: number | undefined;
}

const GNU_TIME = "/usr/bin/time";
const LONGEST_RUN_MS = 120_000;
/** Node parses extra certificates before it runs anything, which has nothing to do with the program. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function measureOnce(command: readonly string[], cwd: string): Measurement | undefined {
  const timed = process.platform === "linux" && existsSync(GNU_TIME);
  const [program, ...args] = timed ? [GNU_TIME, "-f", "%M", ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: ENVIRONMENT,
    encoding: "utf8",
    timeout: LONGEST_RUN_MS,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) return undefined;
  return { output: stdout, seconds, megabytes: timed ? Number(stderr.trim().split("\n").at(-1)) / 1024 : undefined };
}

/**
 * The fastest of several runs of each command, or nothing for one that fails. They take turns, so that a machine
 * whose speed drifts favours none.
 */
export function measure(
  commands: readonly (readonly string[])[],
  cwd: string,
  runs: number,
): (Measurement | undefined)[] {
  const best = commands.map((command) => measureOnce(command, cwd));
  for (let run = 1; run < runs; run++) {
    for (const [at, command] of commands.entries()) {
      const result = best[at] && measureOnce(command, cwd);
      if (result === undefined || result.seconds < best[at]!.seconds) best[at] = result;
    }
  }
  return best;
}
