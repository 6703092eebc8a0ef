import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Border from "../../runtime/interop/index.ts";
import type * as RunExports from "../../runtime/modules/run-exports.ts";
import { readBorrowed } from "./borrowed-read.ts";
import { distFolder, requireDependency, runtimeManifest } from "./installation.ts";
import type { ScriptCache } from "./scripts.ts";

type Chunk = (require: (specifier: string) => unknown, fileUrl: string) => unknown;

/** Loads the runtime that scripts/build/runtime.ts has split into chunks. */
export class RuntimeChunks {
  readonly #scripts: ScriptCache;
  readonly #loaded = new Map<string, unknown>();

  constructor(scripts: ScriptCache) {
    this.#scripts = scripts;
  }

  core(): typeof RunExports {
    return this.#load(runtimeManifest().core) as typeof RunExports;
  }

  border(): typeof Border {
    return (this.#load(runtimeManifest().border) as { default: typeof Border }).default;
  }

  native(name: string): RunExports.ModuleFactory {
    return (this.#load(runtimeManifest().natives[name]) as { default: RunExports.ModuleFactory }).default;
  }

  #load(chunk: string): unknown {
    if (!this.#loaded.has(chunk)) {
      const file = join(distFolder, "runtime", chunk);
      const script = this.#scripts.compile(
        readBorrowed(file).toString("latin1"),
        file,
        () => runtimeManifest().hashes[chunk],
      );
      const require = (id: string): unknown => (id.startsWith("./") ? this.#load(id.slice(2)) : requireDependency(id));
      this.#loaded.set(chunk, (script.runInThisContext() as Chunk)(require, pathToFileURL(file).href));
    }
    return this.#loaded.get(chunk);
  }
}
