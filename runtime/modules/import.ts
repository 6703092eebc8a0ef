// The `import` statement, up to the module that it yields.
import {
  builtin,
  builtinValues,
  call,
  findattr,
  getattr,
  type Globals,
  globalsDict,
  index,
  isError,
  isNative,
  readGlobal,
  repr,
  setattr,
  str,
  toArray,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../core/index.ts";
import { moduleNotFoundErrorType } from "../exceptions/types.ts";
import { PyDict } from "../types/dict/dict.ts";
import { importError, moduleNotFound } from "./errors.ts";
import { host } from "./host.ts";
import { isLeftOut } from "./left-out.ts";
import { findAndLoad, parentOf } from "./loading.ts";
import { sysModules } from "./registry.ts";

/** The module of this absolute name, imported if need be. A build follows a call with a literal name. */
export function importModule(name: string): Value {
  const module = sysModules().get(name);
  if (module === null) throw moduleNotFound(`import of ${name} halted; None in sys.modules`, name);
  return module ?? importAnew(name);
}

function importAnew(name: string): Value {
  const parentName = parentOf(name);
  const parent = parentName === "" ? undefined : importModule(parentName);
  // Importing a package may import its submodules.
  if (sysModules().get(name) !== undefined) return importModule(name);

  const missing = `No module named ${repr(name)}`;
  const packagePath = parent === undefined ? null : findattr(parent, "__path__");
  if (packagePath === undefined) throw moduleNotFound(`${missing}; ${repr(parentName)} is not a package`, name);
  const module = findAndLoad(name, packagePath);
  if (module === undefined) throw moduleNotFound(missing + (host.explainMissing?.(name) ?? ""), name);
  if (parent !== undefined) setattr(sysModules().get(parentName) ?? parent, name.slice(parentName.length + 1), module);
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

function absoluteName(globals: Globals, name: string, level: number): string {
  let base = packageOf(globals);
  if (typeof base !== "string") throw typeError("package must be a string");
  if (base === "") throw importError("attempted relative import with no known parent package", null);
  for (let up = 1; up < level; up++) base = parentOf(base);
  if (base === "") throw importError("attempted relative import beyond top-level package", null);
  return name === "" ? base : `${base}.${name}`;
}

/** `from package import name` imports the submodule of that name, if there is no such attribute yet. */
function importSubmodules(module: Value, names: readonly Value[], inAll: boolean): void {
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

function standardImport(globals: Globals, name: string, fromNames: readonly Value[] | null, level: number): Value {
  const absolute = level === 0 ? name : absoluteName(globals, name, level);
  const module = importModule(absolute);
  if (fromNames !== null) {
    if (findattr(module, "__path__") !== undefined) importSubmodules(module, fromNames, false);
    return module;
  }
  // `import a.b.c` yields `a`.
  const dot = name.indexOf(".");
  return dot < 0 ? module : importModule(absolute.slice(0, dot - name.length));
}

/** What an `import` statement calls: `builtins.__import__`, directly unless it has been replaced. */
export function importName(globals: Globals, name: string, fromNames: string[] | null, level: number): Value {
  const hook = builtinValues.get("__import__");
  if (hook === undefined || (isNative(hook) && hook.native.name === "__import__")) {
    return standardImport(globals, name, fromNames, level);
  }
  return call(hook, name, globalsDict(globals), null, fromNames && tuple([...fromNames]), level);
}

export const __import__ = builtin(
  "__import__",
  "name, globals?, locals?, fromlist?, level?",
  (name: Value, globals: Value = null, _locals: Value = null, fromList: Value = null, givenLevel: Value = 0) => {
    const level = Number(index(givenLevel));
    if (typeof name !== "string") throw typeError("module name must be a string");
    if (level < 0) throw valueError("level must be >= 0");
    if (level === 0 && name === "") throw valueError("Empty module name");
    if (level > 0 && !(globals instanceof PyDict)) throw typeError("globals must be a dict");
    return standardImport(globals as PyDict, name, truth(fromList) ? toArray(fromList) : null, level);
  },
);
