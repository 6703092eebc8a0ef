// npm run limits -- [SHAPE]...
// Compiles and runs large programs of each shape, at a usual size and at ten times that, with an empty cache.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LARGE_PROGRAMS, type LargeProgram } from "../test/support/large-programs.ts";
import { root } from "./root.ts";

/** Ten times the size may cost this many times as much, once start-up is taken off. */
const MOST_GROWTH = 20;
const REPORT = `process.on("exit", () => require("fs").writeFileSync("usage.json", JSON.stringify(process.resourceUsage())));`;

interface Cost {
  seconds: number;
  megabytes: number;
}

function measure({ files, output }: LargeProgram): Cost {
  const cwd = mkdtempSync(join(tmpdir(), "py2js-limits-"));
  try {
    for (const [name, text] of Object.entries({ ...files, "report.cjs": REPORT })) writeFileSync(join(cwd, name), text);
    const args = ["--require", "./report.cjs", join(root, "bin/py2js.cjs"), "run", "main.py"];
    const env = { ...process.env, PY2JS_CACHE_DIR: join(cwd, "cache") };
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
    if (stdout !== output) throw new Error(`printed ${JSON.stringify(stdout)}\n${stderr.slice(-300)}`);
    const usage = JSON.parse(readFileSync(join(cwd, "usage.json"), "utf8")) as NodeJS.ResourceUsage;
    return { seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const show = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(2)} s of CPU, ${Math.round(megabytes)} MB`;
const startUp = measure({ files: { "main.py": "" }, output: "" });
console.log(`An empty program: ${show(startUp)}`);

const asked = process.argv.slice(2);
for (const [shape, { usual, write }] of Object.entries(LARGE_PROGRAMS)) {
  if (asked.length > 0 && !asked.includes(shape)) continue;
  try {
    const [small, large] = [measure(write(usual)), measure(write(usual * 10))];
    const growth = (large.seconds - startUp.seconds) / Math.max(0.05, small.seconds - startUp.seconds);
    console.log(
      `${shape}: ${usual} take ${show(small)}; ${usual * 10} take ${show(large)}; ${growth.toFixed(1)} times`,
    );
    if (growth > MOST_GROWTH) process.exitCode = 1;
  } catch (error) {
    console.log(`${shape}: ${String(error)}`);
    process.exitCode = 1;
  }
}
