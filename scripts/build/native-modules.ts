import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../root.ts";
import { listFiles } from "./step.ts";

const STDLIB = "runtime/stdlib";

/** Python's name for each TypeScript file of the library that has a default export, and that file. */
export function findNativeModules(): Map<string, string> {
  const modules = new Map<string, string>();
  for (const file of listFiles(STDLIB, ".ts")) {
    const name = file.slice(STDLIB.length + 1).replace(/(\/index)?\.ts$/, "");
    if (!/^[\w/]+$/.test(name)) continue;
    if (/^export (default |\{[^}]*\bdefault\b)/m.test(readFileSync(join(root, file), "utf8"))) {
      modules.set(name.replaceAll("/", "."), file);
    }
  }
  return modules;
}
