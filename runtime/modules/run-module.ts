// `py2js run -m NAME`.
import { findattr, newError, type PyModule, repr } from "../core/index.ts";
import { systemExitType } from "../exceptions/types.ts";
import { host, type ModuleDefinition } from "./host.ts";
import { importModule } from "./import.ts";
import { describeModule, parentOf } from "./loading.ts";
import { runMain } from "./main.ts";
import { foldersOf, readSys } from "./registry.ts";

function find(name: string): ModuleDefinition | undefined {
  const parent = parentOf(name);
  if (parent === "") return host.find(name, foldersOf(null));
  const packagePath = find(parent) && findattr(importModule(parent), "__path__");
  return packagePath === undefined ? undefined : host.find(name, foldersOf(packagePath));
}

function runInto(main: PyModule, name: string): void {
  const isPackage = find(name)?.searchPath !== undefined;
  const target = isPackage ? `${name}.__main__` : name;
  const definition = find(target);
  if (definition?.load === undefined) {
    const why = isPackage ? `; ${repr(name)} is a package and cannot be directly executed` : "";
    throw newError(systemExitType, `py2js: No module named ${target}${why}`);
  }
  if (definition.file === undefined) throw newError(systemExitType, `py2js: No code object available for ${target}`);
  // A package's `__init__` has run by now, and may have made `sys.argv`.
  host.argv[0] = definition.file;
  const argv = readSys("argv");
  if (Array.isArray(argv)) argv[0] = definition.file;
  describeModule(main, target, definition);
  definition.load()(main);
}

export function runModuleAsMain(name: string): void {
  runMain((main) => runInto(main, name));
}
