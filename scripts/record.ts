// `npm run record -- FILE...` writes what CPython prints for each test program beside it.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { describeFailure, readDirectives } from "../test/support/program-format.ts";
import { findCPython } from "./cpython.ts";
import { root } from "./root.ts";

function record(file: string): void {
  const { python } = readDirectives(readFileSync(file, "utf8"));
  if (python === "py2js") return console.log(`${file}: not CPython's output, left as it is`);

  const [command, ...args] =
    python === "3.13" ? [findCPython()] : [process.execPath, join(root, "scripts/launch.mjs"), "scripts/pyodide.ts"];
  const { stdout, stderr, status } = spawnSync(command, [...args, basename(file)], {
    cwd: dirname(file),
    input: "",
    encoding: "utf8",
    timeout: 60_000,
    env: { ...process.env, PYTHONDONTWRITEBYTECODE: "1", PYTHONUTF8: "1" },
  });
  if (status === null) throw new Error(`${file} did not finish`);

  const stem = file.replace(/\.py$/, "");
  const failure = describeFailure({ stderr, status }, dirname(file));
  writeFileSync(`${stem}.out`, stdout);
  if (failure) writeFileSync(`${stem}.err`, failure);
  else rmSync(`${stem}.err`, { force: true });
  console.log(`${file}: recorded from ${python}${failure ? `, with this in .err:\n${failure}` : ""}`);
}

const files = process.argv.slice(2);
if (files.length === 0 || files.some((file) => !file.endsWith(".py"))) {
  console.error("usage: npm run record -- FILE.py...");
  process.exit(2);
}
for (const file of files) record(resolve(process.env.INIT_CWD ?? ".", file));
