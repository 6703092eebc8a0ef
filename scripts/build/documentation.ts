import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shardOf, SHARDS } from "../../src/project/documentation.ts";
import { root } from "../root.ts";
import { writeDist } from "./step.ts";

const SCRIPT = "scripts/build/documentation.py";
const NOTICE = "Copyright (c) 2001 Python Software Foundation. Python Software Foundation License Version 2.";

/** The docstrings of builtins. They are CPython's, so they are read from Pyodide and not kept in the repository. */
export async function buildDocumentation(modules: string[]): Promise<string[]> {
  const { loadPyodide } = await import("pyodide");
  const pyodide = await loadPyodide();
  const document = pyodide.runPython(`${readFileSync(join(root, SCRIPT), "utf8")}\ndocument`) as (
    modules: string,
  ) => string;
  const found = Object.entries(JSON.parse(document(modules.join(" "))) as Record<string, unknown>);
  // Most programs ask for one or two, so no file is large.
  for (let shard = 0; shard < SHARDS; shard++) {
    const entries = found.filter(([title]) => shardOf(title) === shard);
    writeDist(`documentation/${shard}.json`, JSON.stringify({ "": NOTICE, ...Object.fromEntries(entries) }));
  }
  return [SCRIPT, "src/project/documentation.ts"];
}
