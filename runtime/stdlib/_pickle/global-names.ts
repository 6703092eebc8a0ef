// Finding classes and functions by the names under which they are pickled.
import {
  callMethod,
  findattr,
  getattr,
  getitem,
  isError,
  type PyArray,
  repr,
  str,
  strValue,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { attributeErrorType, importErrorType, valueErrorType } from "../../exceptions/types.ts";
import { importModule, sysModules } from "../../modules/index.ts";
import { __import__ } from "../../modules/import.ts";
import type { PyDict } from "../../types/dict/dict.ts";
import { picklingError } from "./errors.ts";

export function copyregTable(name: string): PyDict {
  return getattr(importModule("copyreg"), name) as PyDict;
}

/** Between the names of Python 2 and ours. */
export function translateName(module: Value, name: Value, direction: "" | "REVERSE_"): Value[] {
  const tables = importModule("_compat_pickle");
  const names = getattr(tables, direction === "" ? "NAME_MAPPING" : "REVERSE_NAME_MAPPING") as PyDict;
  const modules = getattr(tables, direction === "" ? "IMPORT_MAPPING" : "REVERSE_IMPORT_MAPPING") as PyDict;
  return (names.get(tuple([module, name])) as PyArray | undefined) ?? [modules.get(module) ?? module, name];
}

export function importByName(name: Value): Value {
  if (strValue(name) === undefined) throw typeError("module name must be a string");
  __import__(name);
  return getitem(sysModules(), name);
}

export function followPath(module: Value, path: string): Value {
  return path.split(".").reduce(getattr, module);
}

function searchModules(value: Value, path: string): Value {
  for (const [name, module] of (callMethod(sysModules(), "copy") as PyDict).entries()) {
    if (name === "__main__" || name === "__mp_main__" || module === null) continue;
    let found: Value | undefined = module;
    for (const part of path.split(".")) found = found === undefined ? undefined : findattr(found, part);
    if (found === value) return name;
  }
  return "__main__";
}

/** The name of the module in which `path` leads back to `value`. */
export function homeModule(value: Value, path: string): Value {
  if (path.split(".").includes("<locals>")) throw picklingError(`Can't pickle local object ${repr(value)}`);
  const name = findattr(value, "__module__") ?? searchModules(value, path);
  const refusal = (reason: string, cause?: unknown): Value =>
    picklingError(`Can't pickle ${repr(value)}: ${reason}`, cause);
  let module: Value;
  try {
    module = importByName(name);
  } catch (error) {
    if (!isError(error, importErrorType) && !isError(error, valueErrorType)) throw error;
    throw refusal(str(error), error);
  }
  try {
    if (followPath(module, path) === value) return name;
  } catch (error) {
    throw isError(error, attributeErrorType) ? refusal(`it's not found as ${str(name)}.${path}`, error) : error;
  }
  throw refusal(`it's not the same object as ${str(name)}.${path}`);
}
