// The `import` statement, up to the module that it yields.
import {
  builtin,
  builtinValues,
  call,
  findattr,
  givenBuiltin,
  type Globals,
  globalsDict,
  index,
  isNative,
  patchBuiltin,
  repr,
  toArray,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { PyDict } from "../types/dict/dict.ts";
import { importError, moduleNotFound } from "./errors.ts";
import { host } from "./host.ts";
import { findAndLoad, parentOf } from "./loading.ts";
import { absoluteName, importChild, importSubmodules } from "./packages.ts";
import { sysModules } from "./registry.ts";

/** The module of this absolute name, imported if need be. A build follows a call with a literal name. */
export function importModule(name: string): Value {
  const module = sysModules().get(name);
  if (module === null) throw moduleNotFound(`import of ${name} halted; None in sys.modules`, name);
  if (module !== undefined) return module;
  return isLinked(importChild) && parentOf(name) !== "" ? importChild(name) : loadOrFail(name, null);
}

export function loadOrFail(name: string, packagePath: Value): Value {
  const module = findAndLoad(name, packagePath);
  if (module !== undefined) return module;
  throw moduleNotFound(`No module named ${repr(name)}${host.explainMissing?.(name) ?? ""}`, name);
}

function standardImport(globals: Globals, name: string, fromNames: readonly Value[] | null, level: number): Value {
  if (!isLinked(importChild)) return importModule(name);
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
  const given = isLinked(patchBuiltin) ? givenBuiltin(globals, "__import__") : undefined;
  if (given === null) throw importError("__import__ not found", null);
  const hook = given ?? builtinValues.get("__import__");
  if (!isLinked(patchBuiltin) || hook === undefined || (isNative(hook) && hook.native.name === "__import__")) {
    return standardImport(globals, name, fromNames, level);
  }
  return call(
    hook,
    name,
    globalsDict(globals),
    given === undefined ? null : globalsDict(globals),
    fromNames && tuple([...fromNames]),
    level,
  );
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
