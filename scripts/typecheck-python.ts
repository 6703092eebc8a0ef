// npm run typecheck:python -- [--record]
// Runs Pyright on the runtime's Python, as pyrightconfig.json says. No file may have more errors than are recorded for it.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./root.ts";

interface Finding {
  file: string;
  severity: string;
  message: string;
  range: { start: { line: number } };
}

const RECORD = join(root, "scripts/python-type-errors.json");

const pyright = [join(root, "node_modules/pyright/index.js"), "--outputjson"];
const { stdout, stderr, status } = spawnSync(process.execPath, pyright, {
  cwd: root,
  encoding: "utf8",
  maxBuffer: 1 << 28,
});
if (status !== 0 && status !== 1) throw new Error(`Pyright failed:\n${stdout}${stderr}`);

const byFile = new Map<string, string[]>();
for (const { file, severity, message, range } of (JSON.parse(stdout) as { generalDiagnostics: Finding[] })
  .generalDiagnostics) {
  const name = relative(root, file).replaceAll("\\", "/");
  if (severity === "error")
    byFile.set(name, [...(byFile.get(name) ?? []), `${name}:${range.start.line + 1}: ${message}`]);
}

if (process.argv.includes("--record")) {
  const counts = [...byFile.keys()].toSorted().map((name) => [name, byFile.get(name)!.length]);
  writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(counts), null, 2)}\n`);
}
const recorded = JSON.parse(readFileSync(RECORD, "utf8")) as Partial<Record<string, number>>;
for (const [name, errors] of byFile) {
  if (errors.length <= (recorded[name] ?? 0)) continue;
  console.error(`${name} has ${errors.length} errors, and may have ${recorded[name] ?? 0}:\n${errors.join("\n")}\n`);
  process.exitCode = 1;
}
console.log(`Pyright finds ${[...byFile.values()].flat().length} errors, in ${byFile.size} files.`);
