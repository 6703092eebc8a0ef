// Where the files of the installed package are. Everything that imports this is bundled into dist.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The chunks in dist/runtime. */
export interface RuntimeManifest {
  core: string;
  /** What JavaScript imports Python through. */
  border: string;
  /** By the module's Python name. */
  natives: Record<string, string>;
  hashes: Record<string, string>;
}

export const distFolder = dirname(fileURLToPath(import.meta.url));
export const packageFolder = dirname(distFolder);
export const stdlibFolder = join(packageFolder, "runtime", "stdlib");
export const requireDependency = createRequire(import.meta.url);

let manifest: RuntimeManifest | undefined;

export function runtimeManifest(): RuntimeManifest {
  return (manifest ??= JSON.parse(readFileSync(join(distFolder, "runtime.json"), "utf8")) as RuntimeManifest);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(packageFolder, "package.json"), "utf8")) as { version: string }).version;
}

/** CPython's library. The usual place is tried first, because Node's resolver takes milliseconds to warm up. */
export function findArchive(): string {
  try {
    return realpathSync.native(join(packageFolder, "node_modules", "pyodide", "python_stdlib.zip"));
  } catch {
    return join(dirname(requireDependency.resolve("pyodide/package.json")), "python_stdlib.zip");
  }
}
