// The second half of `from module import ...`: taking names out of the module.
import {
  findattr,
  getattr,
  type Globals,
  PyModule,
  readOwn,
  repr,
  setitem,
  storeGlobal,
  toArray,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { importError } from "./errors.ts";
import { isLeftOut } from "./left-out.ts";
import { isInitializing } from "./loading.ts";
import { sysModules } from "./registry.ts";

function nameOf(module: Value): string {
  const name = findattr(module, "__name__");
  return typeof name === "string" ? name : "<unknown module name>";
}

export function importFrom(module: Value, name: string): Value {
  const value = findattr(module, name);
  if (value !== undefined) return value;
  // In an import cycle, a submodule is in `sys.modules` before it is an attribute of its package.
  const owner = nameOf(module);
  const submodule = sysModules().get(`${owner}.${name}`);
  if (submodule !== undefined) return submodule;

  const file = findattr(module, "__file__");
  const path = typeof file === "string" ? file : null;
  const from = isInitializing(module)
    ? `partially initialized module ${repr(owner)} (most likely due to a circular import)${path ? ` (${path})` : ""}`
    : `${repr(owner)} (${path ?? "unknown location"})`;
  const error = importError(`cannot import name ${repr(name)} from ${from}`, owner, path);
  error.fields!.name_from = name;
  throw error;
}

export function importStar(namespace: Globals, module: Value): void {
  const all = findattr(module, "__all__");
  const names = all ?? findattr(module, "__dict__");
  if (names === undefined) throw importError("from-import-* object has no __dict__ and no __all__", null);
  // What a build left out of the module is left out of this one too.
  if (namespace instanceof PyModule && module instanceof PyModule && module.members) {
    namespace.members = [...(namespace.members ?? []), ...module.members];
  }
  for (const name of toArray(names)) {
    if (typeof name !== "string") {
      const where = all ? `Item in ${nameOf(module)}.__all__` : `Key in ${nameOf(module)}.__dict__`;
      throw typeError(`${where} must be str, not ${typeName(name)}`);
    }
    if (
      all === undefined
        ? name.startsWith("_")
        : isLeftOut(module, name) && readOwn(module as PyModule, name) === undefined
    )
      continue;
    if (namespace instanceof PyModule) storeGlobal(namespace, name, getattr(module, name));
    else setitem(namespace, name, getattr(module, name));
  }
}
