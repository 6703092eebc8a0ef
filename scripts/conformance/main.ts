// `npm run conformance -- [--verbose] [--wide] [MODULE]...` scores py2js on the test suite of an installed CPython 3.13.
// A test counts if it passes on that CPython with its implementation details switched off. So a test of what
// 3.14 has changed counts against py2js.
import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findCPython } from "../cpython.ts";
import { root } from "../root.ts";
import { DEFAULT_MODULES, FURTHER_MODULES } from "./modules.ts";

const TIME_LIMIT_MS = 180_000;
const driver = join(root, "scripts/conformance/driver.py");
const { values, positionals } = parseArgs({
  options: { verbose: { type: "boolean" }, wide: { type: "boolean" } },
  allowPositionals: true,
});
const python = findCPython();

function findSuite(): string {
  const question = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const suite = join(spawnSync(python, ["-c", question], { encoding: "utf8" }).stdout.trim(), "test");
  if (existsSync(join(suite, "test_grammar.py"))) return suite;
  console.error(`${python} was installed without its test suite, which would be in ${suite}.`);
  return process.exit(1);
}

const suite = findSuite();
const scratch = mkdtempSync(join(tmpdir(), "py2js-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
// The suite alone goes on the path, without the library around it. The path is stable so that the compile cache hits.
const searchFolder = join(root, "dist/conformance");
rmSync(searchFolder, { recursive: true, force: true });
mkdirSync(searchFolder, { recursive: true });
symlinkSync(suite, join(searchFolder, "test"), "junction");

async function passingTests([command, ...args]: string[], module: string, only: string[]): Promise<[string[], string]> {
  const folder = mkdtempSync(join(scratch, "run-"));
  const results = `${folder}.txt`;
  writeFileSync(results, "");
  const report = await new Promise<string>((resolve) => {
    const options = { cwd: folder, timeout: TIME_LIMIT_MS, killSignal: "SIGKILL", maxBuffer: 1 << 28 } as const;
    execFile(command, [...args, driver, module, results, ...only], options, (error, _stdout, stderr) => {
      resolve(error?.killed ? `${stderr}\nStopped at the time limit.` : stderr);
    }).stdin?.end();
  });
  return [[...new Set(readFileSync(results, "utf8").split("\n").filter(Boolean))], report];
}

async function score(module: string): Promise<number | undefined> {
  const [expected] = await passingTests([python, "-B"], module, []);
  if (expected.length === 0) {
    console.log(`${module.padEnd(36)} no test passes on CPython`);
    return undefined;
  }
  const py2js = [process.execPath, join(root, "bin/py2js.cjs"), "run", "--path", searchFolder];
  const [passed, report] = await passingTests(py2js, module, expected);
  if (values.verbose) console.error(report);
  console.log(`${module.padEnd(36)} ${String(passed.length).padStart(5)} / ${expected.length}`);
  return passed.length / expected.length;
}

const queue = positionals.length > 0 ? [...positionals] : [...DEFAULT_MODULES, ...(values.wide ? FURTHER_MODULES : [])];
const rates: number[] = [];
async function work(): Promise<void> {
  for (let module = queue.shift(); module !== undefined; module = queue.shift()) {
    const rate = await score(module);
    if (rate !== undefined) rates.push(rate);
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
if (rates.length === 0) process.exit(1);
const mean = rates.reduce((sum, rate) => sum + rate, 0) / rates.length;
console.log(`Mean pass rate of ${rates.length} modules: ${(100 * mean).toFixed(1)}%`);
