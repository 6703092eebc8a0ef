// `sys.meta_path` and `sys.path_hooks`. While a program leaves them alone, imports go straight to the host.
import {
  builtinType,
  callMethod,
  callWith,
  findattr,
  func,
  getattr,
  type Keywords,
  linked,
  type PyType,
  str,
  toArray,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { host } from "./host.ts";
import { importModule } from "./import.ts";
import { loadFromHost, replaceFinder } from "./loading.ts";
import { foldersOf, readSys } from "./registry.ts";
import { specFor } from "./spec.ts";

let finders: Value[] | undefined;
let hooks: Value[] | undefined;
let importerCache: PyDict | undefined;

/** Zip files, and entries that only a hook of the program understands, are left to importlib's own path finder. */
function findThroughPathHooks(name: string, packagePath: Value): Value {
  const isImportlibs = (hook: Value): boolean =>
    /^(zipimport|_frozen_importlib|importlib)/.test(str(findattr(hook, "__module__") ?? ""));
  const hasOwnHook = !toArray(readSys("path_hooks") ?? []).every(isImportlibs);
  const hasZip = foldersOf(packagePath).some(
    (entry) => /\.(zip|whl|egg|pyz)\b/.test(entry) && !entry.includes("python_stdlib.zip"),
  );
  if (!hasOwnHook && !hasZip) return null;
  return callMethod(importModule("importlib._files"), "find_through_path_hooks", name, packagePath);
}

/** Stands in `sys.meta_path` for CPython's three finders. */
const hostFinder: PyType = builtinType("_frozen_importlib.ModuleFinder", () => ({
  members: linked({
    find_spec: func("name, path?, target?", (name: Value, packagePath: Value = null) => {
      const definition = host.find(str(name), foldersOf(packagePath));
      return definition ? specFor(str(name), definition) : findThroughPathHooks(str(name), packagePath);
    }),
    invalidate_caches: func("", () => {
      const cache = pathImporterCache();
      for (const entry of Array.from(cache.keys())) cache.delete(entry);
    }),
    find_distributions: func("*args, **kwargs", (args: Value[], keywords: Keywords) => {
      const finder = getattr(importModule("importlib.metadata"), "MetadataPathFinder");
      return callWith(getattr(finder, "find_distributions"), args, keywords);
    }),
  }),
}));

function loadThroughMetaPath(name: string, packagePath: Value): Value | undefined {
  for (const finder of toArray(readSys("meta_path") ?? metaPath())) {
    let spec: Value = null;
    if (finder === hostFinder) {
      const module = loadFromHost(name, packagePath);
      if (module !== undefined) return module;
      spec = findThroughPathHooks(name, packagePath);
    } else if (findattr(finder, "find_spec") !== undefined) {
      spec = callMethod(finder, "find_spec", name, packagePath, null);
    }
    if (spec !== null) return callMethod(importModule("importlib._bootstrap"), "_load_unlocked", spec);
  }
  return undefined;
}

/** The list that `sys.meta_path` starts as. */
export function metaPath(): Value[] {
  replaceFinder(loadThroughMetaPath);
  return (finders ??= [hostFinder]);
}

/** The list that `sys.path_hooks` starts as. importlib adds its hooks when it is loaded. */
export function pathHooks(): Value[] {
  return (hooks ??= []);
}

export function pathImporterCache(): PyDict {
  return (importerCache ??= new PyDict());
}
