// `sys.modules` and `sys.path`, which exist before `sys` is imported.
import { type PyModule, readOwn, toArray, type Value } from "../core/index.ts";
import { system } from "../host/streams.ts";
import { PyDict } from "../types/dict/dict.ts";
import { host } from "./host.ts";

let main: PyModule | undefined;
let modules: PyDict | undefined;
let path: Value[] | undefined;

export function setMainModule(module: PyModule): void {
  main = module;
  modules?.set("__main__", module);
}

export function sysModules(): PyDict {
  if (modules === undefined) {
    modules = new PyDict();
    if (main) modules.set("__main__", main);
  }
  return modules;
}

/** A module if it has been imported. Unlike `sysModules`, this does not bring dicts into a build. */
export function loadedModule(name: string): Value | undefined {
  return modules?.get(name);
}

/** The list that `sys.path` starts as. */
export function sysPath(): Value[] {
  return (path ??= [...host.path]);
}

/** An attribute of `sys` as it is now, since a program may bind a new value to it. */
export function readSys(name: string): Value | undefined {
  return system.module && readOwn(system.module, name);
}

/** The folders to search: those of a package's `__path__`, or of `sys.path` for `null`. */
export function foldersOf(packagePath: Value): string[] {
  return toArray(packagePath ?? readSys("path") ?? sysPath()).filter((entry) => typeof entry === "string");
}
