import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { DECLARATIONS_MARK } from "../emit/declarations/index.ts";

/** TypeScript finds `x.py.d.ts` unasked, but under `nodenext` only `x.d.py.ts`, which takes this option. */
function allowsArbitraryExtensions(folder: string): boolean {
  const config = join(folder, "tsconfig.json");
  if (existsSync(config))
    return /^(?!\s*\/\/).*"allowArbitraryExtensions"\s*:\s*true/m.test(readFileSync(config, "utf8"));
  return folder !== dirname(folder) && allowsArbitraryExtensions(dirname(folder));
}

/** Writes beside a Python file, but never over a file that is not ours. Returns a warning if it could not. */
export function updateDeclarations(source: string, declarations: () => string): string | undefined {
  if (source.split(sep).some((part) => part === "node_modules" || part === "site-packages")) return undefined;
  const file = allowsArbitraryExtensions(dirname(source)) ? source.replace(/\.py$/, ".d.py.ts") : `${source}.d.ts`;
  const text = declarations();
  try {
    const earlier = existsSync(file) ? readFileSync(file, "utf8") : undefined;
    // Writing the same text again would wake every watcher.
    if (earlier !== text && (earlier?.startsWith(DECLARATIONS_MARK.trimEnd()) ?? true)) writeFileSync(file, text);
    return undefined;
  } catch (error) {
    return `can't write '${file}': ${(error as Error).message}`;
  }
}
