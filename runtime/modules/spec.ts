// `__spec__` and `__loader__`. Every module has them, so they are native, and importlib is not loaded to make them.
import {
  allocate,
  builtinType,
  callMethod,
  findattr,
  getattr,
  getter,
  hasType,
  infoOf,
  linked,
  method,
  NotImplemented,
  type PyModule,
  type PyType,
  repr,
  setattr,
  str,
  truth,
  typeOf,
  equals,
  type Value,
  writeOwn,
  constructor,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { importError } from "./errors.ts";
import { host, type ModuleDefinition } from "./host.ts";
import { importModule } from "./import.ts";
import { parentOf } from "./loading.ts";

class ModuleSpec extends PyObject {
  get cls(): PyType {
    return moduleSpecType;
  }
}

class ModuleLoader extends PyObject {
  declare readonly name: string;
  declare readonly definition: ModuleDefinition;

  constructor(name: string, definition: ModuleDefinition) {
    super();
    this.name = name;
    this.definition = definition;
  }

  get cls(): PyType {
    return moduleLoaderType;
  }
}

function initSpec(
  spec: Value,
  name: Value,
  loader: Value,
  origin: Value = null,
  state: Value = null,
  isPackage: Value = null,
): void {
  const attributes: Record<string, Value> = {
    name,
    loader,
    origin,
    loader_state: state,
    submodule_search_locations: truth(isPackage) ? [] : null,
    has_location: false,
    cached: null,
    _uninitialized_submodules: [],
  };
  for (const [key, value] of Object.entries(attributes)) writeOwn(spec as ModuleSpec, key, value);
}

export function specFor(name: string, definition: ModuleDefinition): ModuleSpec {
  const spec = new ModuleSpec();
  const { file, load, searchPath } = definition;
  initSpec(spec, name, new ModuleLoader(name, definition), file ?? (load ? "built-in" : null));
  writeOwn(spec, "submodule_search_locations", searchPath ? [...searchPath] : null);
  writeOwn(spec, "has_location", file !== undefined);
  return spec;
}

function describeSpec(spec: ModuleSpec): string {
  const optional = ["origin", "submodule_search_locations"].filter((key) => getattr(spec, key) !== null);
  const fields = ["name", "loader", ...optional].map((key) => `${key}=${repr(getattr(spec, key))}`);
  return `${infoOf(typeOf(spec)).name}(${fields.join(", ")})`;
}

export const moduleSpecType: PyType = builtinType(
  "_frozen_importlib.ModuleSpec",
  () => ({
    hasDict: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, ModuleSpec)),
      __init__: method("name, loader, *, origin?, loader_state?, is_package?", initSpec),
      __repr__: method("", describeSpec),
      __eq__: method("other, /", (spec: ModuleSpec, other: Value) => {
        if (!hasType(other, moduleSpecType)) return NotImplemented;
        const keys = ["name", "loader", "origin", "submodule_search_locations", "has_location"];
        return keys.every((key) => equals(getattr(spec, key), getattr(other, key)));
      }),
      __hash__: null,
      parent: getter((spec: ModuleSpec) => {
        const name = str(getattr(spec, "name"));
        return getattr(spec, "submodule_search_locations") === null ? parentOf(name) : name;
      }),
      // importlib's own name for `has_location`.
      _set_fileattr: getter(
        (spec: ModuleSpec) => findattr(spec, "has_location") ?? false,
        (spec: ModuleSpec, value = false) => setattr(spec, "has_location", value),
      ),
    }),
  }),
  ModuleSpec,
);

function sourceOf({ definition: { file } }: ModuleLoader): string | null {
  return (file && host.readSource?.(file)) ?? null;
}

/** The parts of the loader protocol that are about files are written in Python. */
function delegated(name: string) {
  return method("argument?, /", (loader: ModuleLoader, argument: Value = null) => {
    return callMethod(importModule("importlib._files"), name, loader, argument);
  });
}

const moduleLoaderType: PyType = builtinType(
  "_frozen_importlib.ModuleLoader",
  () => ({
    final: true,
    members: linked({
      __eq__: method("other, /", (loader: ModuleLoader, other: Value) => {
        return (
          other instanceof ModuleLoader &&
          other.name === loader.name &&
          other.definition.file === loader.definition.file
        );
      }),
      name: getter((loader: ModuleLoader) => loader.name),
      path: getter((loader: ModuleLoader) => loader.definition.file ?? null),
      create_module: method("spec", () => null),
      exec_module: method("module", (loader: ModuleLoader, module: PyModule) => loader.definition.load?.()(module)),
      is_package: method("name", (loader: ModuleLoader) => loader.definition.searchPath !== undefined),
      get_source: method("name", sourceOf),
      get_filename: method("name?", ({ name, definition: { file } }: ModuleLoader) => {
        if (file === undefined) throw importError(`${repr(name)} has no file`, name);
        return file;
      }),
      get_code: delegated("get_code"),
      get_data: delegated("get_data"),
      get_resource_reader: delegated("get_resource_reader"),
    }),
  }),
  ModuleLoader,
);
