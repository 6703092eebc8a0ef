// Making a module object from its definition, and running its body.
import {
  findattr,
  keepFast,
  type ModuleFactory,
  newModule,
  type PyModule,
  readOwn,
  type Value,
  writeOwn,
} from "../core/index.ts";
import { runningModules } from "../host/scripts.ts";
import { host, type ModuleDefinition } from "./host.ts";
import { foldersOf, sysModules } from "./registry.ts";
import { specFor } from "./spec.ts";

type Finder = (name: string, packagePath: Value) => Value | undefined;

let finder: Finder = loadFromHost;

export function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("."), 0));
}

/** Whether the module's body is still running. */
export function isInitializing(module: Value): boolean {
  return findattr(findattr(module, "__spec__") ?? null, "_initializing") === true;
}

/** Loads a module that is not in `sys.modules`. `packagePath` is its parent's `__path__`, or `null` at the top. */
export function findAndLoad(name: string, packagePath: Value): Value | undefined {
  return finder(name, packagePath);
}

/** Only a program that can see `sys.meta_path` pays for the code that honours it. */
export function replaceFinder(replacement: Finder): void {
  finder = replacement;
}

/** Sets the attributes that the import system gives a module, and returns its spec. */
export function describeModule(module: PyModule, name: string, definition: ModuleDefinition): Value {
  const spec = specFor(name, definition);
  writeOwn(module, "__package__", definition.searchPath ? name : parentOf(name));
  writeOwn(module, "__loader__", readOwn(spec, "loader")!);
  writeOwn(module, "__spec__", spec);
  if (definition.searchPath) writeOwn(module, "__path__", readOwn(spec, "submodule_search_locations")!);
  if (definition.file !== undefined || !definition.load) writeOwn(module, "__file__", definition.file ?? null);
  if (definition.file !== undefined) writeOwn(module, "__cached__", null);
  return spec;
}

export function runBody(body: ModuleFactory, module: PyModule): void {
  runningModules.push(module);
  try {
    body(module);
    keepFast(module);
  } finally {
    runningModules.pop();
  }
}

export function loadFromHost(name: string, packagePath: Value): Value | undefined {
  const definition = host.find(name, foldersOf(packagePath));
  if (definition === undefined) return undefined;
  const body = definition.load?.();
  const module = newModule(name);
  const spec = describeModule(module, name, definition) as PyModule;
  const modules = sysModules();
  modules.set(name, module);
  writeOwn(spec, "_initializing", true);
  try {
    if (body) runBody(body, module);
  } catch (error) {
    modules.delete(name);
    throw error;
  } finally {
    writeOwn(spec, "_initializing", false);
  }
  // A module may put another object in its place.
  return modules.get(name) ?? module;
}
