// Under `py2js run`, the library's modules put off the imports that they need only on rare paths, such as `difflib` for
// a failed assertion. That is over a third of the time that `import unittest` takes.
import {
  builtinValues,
  type Globals,
  isNative,
  ownNames,
  PyModule,
  readOwn,
  type Value,
  writeOwn,
} from "../core/index.ts";
import { importName } from "./import.ts";
import { loadedModule } from "./registry.ts";

/** By the importer's file. None of these has an effect that its importer relies on. */
const DEFERRED: Record<string, string | undefined> = {
  "inspect.py": "ast dis linecache token tokenize",
  "logging/__init__.py": "traceback",
  "shutil.py": "bz2 lzma zlib",
  "subprocess.py": "locale",
  "tempfile.py": "shutil",
  "traceback.py": "_colorize codeop keyword linecache textwrap tokenize",
  "unittest/case.py": "difflib pprint",
  "unittest/mock.py": "asyncio pkgutil pprint",
  "unittest/signals.py": "signal",
  "zipfile/__init__.py": "bz2 lzma",
};

/** Stands in for a module until its first use, and then puts the module in its place. */
function placeholder(importer: PyModule, name: string): Value {
  let module: object | undefined;
  const real = (): object => {
    if (module !== undefined) return module;
    const imported = importName(importer, name, null, 0);
    for (const key of ownNames(importer)) if (readOwn(importer, key) === proxy) writeOwn(importer, key, imported);
    return (module = imported as object);
  };
  const proxy = new Proxy(new PyModule(), {
    get: (_, key) => Reflect.get(real(), key) as unknown,
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
  });
  return proxy;
}

/** `importName` for a file of CPython's library, by its path there, if it has imports to put off. */
export function deferringImporter(file: string): typeof importName | undefined {
  const deferred = DEFERRED[file]?.split(" ");
  if (deferred === undefined) return undefined;
  return (globals: Globals, name, fromNames, level) => {
    const hook = builtinValues.get("__import__");
    const isPlain = fromNames === null && (hook === undefined || isNative(hook));
    // Each is put off once: a function that imports it again means to use it.
    const place = isPlain && loadedModule(name) === undefined ? deferred.indexOf(name) : -1;
    if (place < 0 || !(globals instanceof PyModule)) return importName(globals, name, fromNames, level);
    return placeholder(globals, deferred.splice(place, 1)[0]);
  };
}
