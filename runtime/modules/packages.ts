// Packages: submodules and relative imports. A build holds this only if the program has a package or a dotted import.
import {
  findattr,
  getattr,
  type Globals,
  isError,
  readGlobal,
  repr,
  setattr,
  str,
  toArray,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { moduleNotFoundErrorType } from "../exceptions/types.ts";
import { importError, moduleNotFound } from "./errors.ts";
import { host } from "./host.ts";
import { importModule, loadOrFail } from "./import.ts";
import { isLeftOut } from "./left-out.ts";
import { parentOf } from "./loading.ts";
import { sysModules } from "./registry.ts";

/** Imports a module with a dotted name, after the packages above it. */
export function importChild(name: string): Value {
  const parentName = parentOf(name);
  const parent = importModule(parentName);
  // Importing a package may import its submodules.
  if (sysModules().get(name) !== undefined) return importModule(name);

  const packagePath = findattr(parent, "__path__");
  if (packagePath === undefined) {
    throw moduleNotFound(`No module named ${repr(name)}; ${repr(parentName)} is not a package`, name);
  }
  const module = loadOrFail(name, packagePath);
  setattr(sysModules().get(parentName) ?? parent, name.slice(parentName.length + 1), module);
  return module;
}

function packageOf(globals: Globals): Value {
  const declared = readGlobal(globals, "__package__") ?? null;
  if (declared !== null) return declared;
  const spec = readGlobal(globals, "__spec__") ?? null;
  if (spec !== null) return getattr(spec, "parent");
  const name = readGlobal(globals, "__name__");
  if (typeof name !== "string") return "";
  return readGlobal(globals, "__path__") === undefined ? parentOf(name) : name;
}

export function absoluteName(globals: Globals, name: string, level: number): string {
  let base = packageOf(globals);
  if (typeof base !== "string") throw typeError("package must be a string");
  if (base === "") throw importError("attempted relative import with no known parent package", null);
  for (let up = 1; up < level; up++) base = parentOf(base);
  if (base === "") throw importError("attempted relative import beyond top-level package", null);
  return name === "" ? base : `${base}.${name}`;
}

/** `from package import name` imports the submodule of that name, if there is no such attribute yet. */
export function importSubmodules(module: Value, names: readonly Value[], inAll: boolean): void {
  for (const name of names) {
    if (typeof name !== "string") {
      const where = inAll ? `${str(getattr(module, "__name__"))}.__all__` : "``from list''";
      throw typeError(`Item in ${where} must be str, not ${typeName(name)}`);
    }
    if (name === "*") {
      if (!inAll) importSubmodules(module, toArray(findattr(module, "__all__") ?? []), true);
    } else if (!(inAll && isLeftOut(module, name)) && findattr(module, name) === undefined) {
      const child = `${str(getattr(module, "__name__"))}.${name}`;
      try {
        importModule(child);
      } catch (error) {
        const isAbsent = isError(error, moduleNotFoundErrorType) && error.fields?.name === child;
        if (!isAbsent || sysModules().get(child) === null || host.explainMissing?.(child)) throw error;
      }
    }
  }
}
