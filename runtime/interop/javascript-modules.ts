// `py2js.import_js`: the modules that a bundler has linked, or else those that Node finds.
import { readGlobal, repr, type Value } from "../core/index.ts";
import { nodeProcess } from "../host/node.ts";
import { callerGlobals } from "../host/scripts.ts";
import { importError, moduleNotFound } from "../modules/errors.ts";
import { exceptionOf } from "./errors.ts";
import { proxyOf } from "./js-proxy.ts";
import { tagOf } from "./records.ts";

/** By specifier, and then by the Python module that names it: a relative one means another file in each folder. */
const provided = new Map<string, Map<string, object>>();

export function provideJavaScriptModule(specifier: string, namespace: object, importer = ""): void {
  provided.set(specifier, (provided.get(specifier) ?? new Map<string, object>()).set(importer, namespace));
}

function importerAttribute(name: string): string {
  const globals = callerGlobals();
  const value = globals && readGlobal(globals, name);
  return typeof value === "string" ? value : "";
}

function findProvided(specifier: string): object | undefined {
  const byImporter = provided.get(specifier);
  const candidates = [...new Set(byImporter?.values())];
  if (candidates.length < 2) return candidates[0];
  const namespace = byImporter!.get(importerAttribute("__name__"));
  if (namespace !== undefined) return namespace;
  throw importError(`${repr(specifier)} names several files: call import_js() at the top level of a module`, specifier);
}

const namespaces = new WeakMap<object, object>();

/** What `import * as` would give for a CommonJS module. */
function namespaceOf(exports: unknown): object {
  const key = Object(exports) as object;
  if (tagOf(exports) === "Module") return key;
  if (!namespaces.has(key)) {
    const members = Object.assign(Object.create(null) as object, key, { default: exports });
    namespaces.set(key, Object.defineProperty(members, Symbol.toStringTag, { value: "Module" }));
  }
  return namespaces.get(key)!;
}

const SYNCHRONOUS_ONLY =
  "without a bundler, import_js() needs Node.js 20.19 or 22.12 for an ES module, and cannot load one that awaits at its top level";

function requireModule(specifier: string, importer: string): object {
  const process = nodeProcess();
  if (process === undefined) {
    throw moduleNotFound(`${repr(specifier)} is not in this build: give import_js() a string literal`, specifier);
  }
  const from = process.getBuiltinModule("path").resolve(importer || "main.py");
  const load = process.getBuiltinModule("module").createRequire(from);
  try {
    load.resolve(specifier);
  } catch (thrown) {
    const error = moduleNotFound(`No JavaScript module named ${repr(specifier)}`, specifier);
    if ((thrown as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") error.cause = exceptionOf(thrown);
    throw error;
  }
  try {
    return namespaceOf(load(specifier));
  } catch (thrown) {
    const isUnsupported = /^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((thrown as NodeJS.ErrnoException | null)?.code ?? "");
    throw isUnsupported ? importError(`${repr(specifier)}: ${SYNCHRONOUS_ONLY}`, specifier) : exceptionOf(thrown);
  }
}

export function importJavaScript(specifier: string): Value {
  return proxyOf(findProvided(specifier) ?? requireModule(specifier, importerAttribute("__file__")));
}
