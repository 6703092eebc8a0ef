// npm run differential -- [--programs N] [--seed N] [--sample FILE]
// Runs seeded random programs under CPython 3.13 and py2js, and shrinks each one whose outputs differ.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { findCPython } from "../cpython.ts";
import { root } from "../root.ts";
import { batchSource, program, SEPARATOR } from "./programs.ts";

const BATCH = 250;
const SHRINKING_MS = 60_000;

const { values: options } = parseArgs({
  options: {
    programs: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    sample: { type: "string" },
    "no-shrink": { type: "boolean" },
  },
});
const [count, firstSeed] = [Number(options.programs), Number(options.seed)];
const folder = mkdtempSync(join(tmpdir(), "py2js-differential-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

function outputs([command, ...args]: readonly string[], programs: readonly string[]): string[] {
  writeFileSync(join(folder, "batch.py"), batchSource(programs));
  const env = { ...process.env, PY2JS_CACHE_DIR: join(folder, "cache") };
  const { stdout, stderr, status } = spawnSync(command, [...args, "batch.py"], {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${command} failed:\n${stderr.slice(-2000)}`);
  return stdout.split(SEPARATOR).slice(1);
}

/** For each program, the first line on which the two disagree. */
function disagreements(programs: readonly string[]): (string | undefined)[] {
  const expected = outputs([findCPython(), "-W", "ignore"], programs);
  const actual = outputs([process.execPath, join(root, "bin/py2js.cjs"), "run"], programs);
  return expected.map((output, position) => {
    if (output === actual[position]) return undefined;
    const [theirs, ours] = [output.split("\n"), actual[position].split("\n")];
    const line = theirs.findIndex((text, index) => text !== ours[index]);
    return `CPython: ${theirs[line]}\npy2js:   ${ours[line]}`;
  });
}

function shrink(seed: number, position: number): string | undefined {
  const agrees = fc.property(program, (body) => disagreements([body])[0] === undefined);
  return fc.check(agrees, { seed, path: String(position), interruptAfterTimeLimit: SHRINKING_MS }).counterexample?.[0];
}

if (options.sample) writeFileSync(options.sample, batchSource(fc.sample(program, { seed: firstSeed, numRuns: count })));
else {
  let failures = 0;
  for (let done = 0; done < count; done += BATCH) {
    const seed = firstSeed + done;
    const programs = fc.sample(program, { seed, numRuns: Math.min(BATCH, count - done) });
    disagreements(programs).forEach((difference, position) => {
      if (difference === undefined) return;
      failures++;
      const smallest = options["no-shrink"] ? undefined : shrink(seed, position);
      console.log(
        `Seed ${seed}, program ${position}:\n${smallest ? `${smallest}\n${disagreements([smallest])[0]}` : difference}\n`,
      );
    });
  }
  console.log(`${count - failures} of ${count} programs agree.`);
  process.exitCode = failures > 0 ? 1 : 0;
}
