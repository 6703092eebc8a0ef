// Runs Ruff, built as WebAssembly, on the runtime's Python.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { listFiles } from "./build/step.ts";
import { root } from "./root.ts";

/** Mistakes, unused names, likely bugs, and missing annotations. */
const RULES = ["E4", "E7", "E9", "F", "W", "B", "PLE", "ANN"];
const IGNORED = [
  // Python itself leaves much untyped.
  "ANN401",
  // A package shows its parts by star imports, some of which must come late, and CPython has names such as `re.I`.
  ...["F403", "F405", "E402", "E741"],
  // An exception's context is CPython's, and so is stopping at the shortest iterable.
  ...["B904", "B905", "B911", "B912"],
];

const workspace = new Workspace(
  { "target-version": "py314", lint: { select: RULES, ignore: IGNORED } },
  PositionEncoding.Utf16,
);

const files = listFiles("runtime", ".py");
for (const file of files) {
  for (const found of workspace.check(readFileSync(join(root, file), "utf8")) as Diagnostic[]) {
    // Ruff is not told the file's name here, and a package imports names in order to offer them.
    if (found.code === "F401" && file.endsWith("/__init__.py")) continue;
    console.error(`${file}:${found.start_location.row}:${found.start_location.column}: ${found.code} ${found.message}`);
    process.exitCode = 1;
  }
}
