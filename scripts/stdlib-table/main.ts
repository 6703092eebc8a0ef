// `npm run stdlib-table` rewrites the table in docs/stdlib.md, by importing every public module of Python 3.14 and
// comparing its public names with those that it has in Pyodide, which is CPython 3.14.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";
import { listFiles } from "../build/step.ts";
import { root } from "../root.ts";
import { LIMITED, NOT_IMPORTED, UNSUPPORTED } from "./notes.ts";

const START = "<!-- The table is written by `npm run stdlib-table`. -->";
const END = "<!-- End of the table. -->";
const MOST_NAMES_SHOWN = 8;

/** A module's public names, or the error of importing it. */
type Survey = Record<string, string[] | string | undefined>;

const script = join(root, "scripts/stdlib-table/public_names.py");

async function surveyCPython(): Promise<[names: string[], Survey]> {
  let output = "";
  const pyodide = await loadPyodide({ stdout: (line) => (output = line) });
  const all = (pyodide.runPython("import sys; ' '.join(sorted(sys.stdlib_module_names))") as string).split(" ");
  const names = all.filter((name) => !name.startsWith("_") || name === "__future__");
  pyodide.runPython(`sys.argv = ${JSON.stringify(["", ...names.filter((name) => !NOT_IMPORTED.has(name))])}`);
  pyodide.runPython(readFileSync(script, "utf8"));
  return [names, JSON.parse(output) as Survey];
}

function surveyPy2js(names: string[]): Survey {
  const args = [join(root, "bin/py2js.cjs"), "run", script, ...names.filter((name) => !NOT_IMPORTED.has(name))];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 26 });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Survey;
}

function importedByTests(): Set<string> {
  const sources = listFiles("test/programs", ".py").map((file) => readFileSync(join(root, file), "utf8"));
  const imports = sources.flatMap((source) => [...source.matchAll(/^ *(?:from (\w+)|import ([\w., ]+))/gm)]);
  return new Set(imports.flatMap(([, from, list]) => (from ?? list).split(",").map((name) => /\w+/.exec(name)![0])));
}

function verdict(name: string, ours: Survey[string], theirs: Survey[string]): [status: string, note: string] {
  const reason = UNSUPPORTED.get(name) ?? (typeof ours === "string" ? `\`${ours.replaceAll("|", "\\|")}\`` : undefined);
  if (reason !== undefined) return ["no", reason];
  if (LIMITED.has(name)) return ["partly", LIMITED.get(name)!];
  const missing = Array.isArray(theirs) && Array.isArray(ours) ? theirs.filter((one) => !ours.includes(one)) : [];
  if (missing.length === 0) return ["works", ""];
  const more = missing.length > MOST_NAMES_SHOWN ? ` and ${missing.length - MOST_NAMES_SHOWN} more` : "";
  return [
    "partly",
    `Lacks ${missing
      .slice(0, MOST_NAMES_SHOWN)
      .map((one) => `\`${one}\``)
      .join(", ")}${more}.`,
  ];
}

function originOf(name: string): string {
  const files = [`${name}.ts`, `${name}.py`, `${name}/index.ts`, `${name}/__init__.py`];
  return files.some((file) => existsSync(join(root, "runtime/stdlib", file))) ? "ours" : "CPython";
}

const [names, theirs] = await surveyCPython();
const ours = surveyPy2js(names);
const tested = importedByTests();
const rows = names.map((name) => {
  const [status, note] = verdict(name, ours[name], theirs[name]);
  const usable = status !== "no";
  return [`\`${name}\``, status, usable ? originOf(name) : "", usable && tested.has(name) ? "yes" : "", note];
});

const count = (column: number, value: string): number => rows.filter((row) => row[column] === value).length;
const summary =
  `Of ${rows.length} public modules, ${count(1, "works")} import and have every public name, ${count(1, "partly")} ` +
  `lack some, and ${count(1, "no")} are not supported. ${count(3, "yes")} are used by a test program.`;
const table = [["Module", "Status", "Source", "Tested", "Notes"], Array(5).fill("---"), ...rows].map(
  (row) => `| ${row.join(" | ")} |`,
);
const section = [START, "", summary, "", ...table, "", END].join("\n");

const page = join(root, "docs/stdlib.md");
const text = existsSync(page) ? readFileSync(page, "utf8") : "# The standard library\n";
const [start, end] = [text.indexOf(START), text.indexOf(END)];
writeFileSync(
  page,
  start < 0 ? `${text}\n${section}\n` : text.slice(0, start) + section + text.slice(end + END.length),
);
spawnSync(process.execPath, [join(root, "node_modules/oxfmt/bin/oxfmt"), page]);
console.log(summary);
