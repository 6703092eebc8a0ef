// The modules of a build: a table made ahead, in place of a search on disk.
import type { ModuleFactory } from "../core/index.ts";
import { nodeProcess } from "../host/node.ts";
import { host } from "./host.ts";
import { importModule } from "./import.ts";

/** A native module has no file, and a namespace package no factory. `folder` marks a package. */
type BuiltModule = readonly [name: string, factory?: ModuleFactory | null, file?: string | null, folder?: string];

/** @param leftOut The names, between spaces, of modules that exist but that the build did not follow. */
export function installModules(modules: readonly BuiltModule[], leftOut: string, strict: boolean): void {
  host.importModule = importModule;
  host.strict = strict;
  host.argv = nodeProcess()?.argv.slice(1) ?? host.argv;
  // Each file that a bundler imports installs a table of its own.
  const natives = modules.filter(([, factory, file]) => factory && !file).map(([name]) => name);
  host.builtinModuleNames = [...new Set([...host.builtinModuleNames, ...natives])];
  const { find, explainMissing } = host;
  host.find = (wanted, searchPath) => {
    const found = modules.find(([name]) => name === wanted);
    if (found === undefined) return find(wanted, searchPath);
    const [, factory, file, folder] = found;
    return {
      file: file ?? undefined,
      searchPath: folder ? [folder] : undefined,
      load: factory ? () => factory : undefined,
    };
  };
  host.explainMissing = (name) =>
    ` ${leftOut} `.includes(` ${name} `) ? ` (it is not in this build: add --include ${name})` : explainMissing?.(name);
}
