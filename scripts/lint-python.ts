// Runs Ruff, built as WebAssembly, on the runtime's Python.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { listFiles } from "./build/step.ts";
import { root } from "./root.ts";

/** Mistakes, unused names, likely bugs, and missing annotations. */
const RULES = ["E4", "E7", "E9", "F", "W", "B", "PLE", "ANN"];
/** Python itself leaves much untyped. A package shows its parts by star imports, some late, and has names like `re.I`. */
const STYLE = ["ANN401", "F403", "F405", "E402", "E741"];
/** An exception's context is to be CPython's, and so is stopping at the shortest iterable. */
const SEMANTICS = ["B904", "B905", "B911", "B912"];

const workspace = new Workspace(
  { "target-version": "py314", lint: { select: RULES, ignore: [...STYLE, ...SEMANTICS] } },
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
