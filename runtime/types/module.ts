// The type of modules.
import {
  allocate,
  attributeError,
  builtinType,
  call,
  constructor,
  deleteOwn,
  field,
  findattr,
  genericRead,
  getattr,
  getter,
  initModule,
  instanceDict,
  isAttributeError,
  isCallable,
  linked,
  method,
  PyModule,
  type PyType,
  readOwn,
  repr,
  strValue,
  toArray,
  truth,
  typeError,
  typeName,
  type Value,
  writeOwn,
} from "../core/index.ts";
import { PyDict } from "./dict/dict.ts";
import { annotateFunction, checkAnnotate, computeAnnotations } from "./function/annotate.ts";
import { isLinked } from "../core/linking.ts";
import { importModule } from "../modules/import.ts";

function readAttribute(module: PyModule, name: string): Value | undefined {
  try {
    const value = genericRead(module, name);
    if (value !== undefined) return value;
  } catch (error) {
    if (!isAttributeError(error)) throw error;
  }
  const fallback = readOwn(module, "__getattr__");
  return fallback === undefined ? undefined : call(fallback, name);
}

function specAttribute(module: PyModule, name: string): Value {
  const spec = readOwn(module, "__spec__") ?? null;
  return spec === null ? null : (findattr(spec, name) ?? null);
}

export function describeMissingModuleAttribute(module: PyModule, name: string): string {
  const title = strValue(readOwn(module, "__name__") ?? null);
  if (title === undefined) return `module has no attribute '${name}'`;
  if (!truth(specAttribute(module, "_initializing"))) return `module '${title}' has no attribute '${name}'`;
  const origin = truth(specAttribute(module, "has_location")) ? strValue(specAttribute(module, "origin")) : undefined;
  const from = origin === undefined ? "" : ` from '${origin}'`;
  return `partially initialized module '${title}'${from} has no attribute '${name}' (most likely due to a circular import)`;
}

function moduleRepr(module: PyModule): string {
  const origin = specAttribute(module, "origin");
  const name = repr(specAttribute(module, "name") ?? findattr(module, "__name__") ?? "?");
  if (origin !== null) {
    return truth(specAttribute(module, "has_location"))
      ? `<module ${name} from ${repr(origin)}>`
      : `<module ${name} (${strValue(origin)})>`;
  }
  const file = findattr(module, "__file__");
  if (file !== undefined && (readOwn(module, "__spec__") ?? null) === null)
    return `<module ${name} from ${repr(file)}>`;
  const loader = readOwn(module, "__loader__") ?? null;
  const locations = specAttribute(module, "submodule_search_locations") ?? findattr(loader, "_path") ?? null;
  if (isLinked(importModule) && locations !== null)
    return `<module ${name} (namespace) from ${repr(toArray(locations))}>`;
  return loader === null ? `<module ${name}>` : `<module ${name} (${repr(loader)})>`;
}

function annotateOf(module: PyModule): Value {
  const known = readOwn(module, "__annotate__");
  if (known !== undefined || module.annotations === undefined) return known ?? null;
  const unit = { filename: strValue(readOwn(module, "__file__") ?? null) ?? "<string>", globals: module };
  const annotate = annotateFunction(unit, "__annotate__", 1, () => module.annotations!);
  writeOwn(module, "__annotate__", annotate);
  return annotate;
}

function annotationsOf(module: PyModule): Value {
  const known = readOwn(module, "__annotations__");
  if (known !== undefined) return known;
  const annotate = annotateOf(module);
  const values = computeAnnotations(isCallable(annotate) ? annotate : null);
  // More annotated assignments may yet run in a module that is still being imported.
  if (!truth(specAttribute(module, "_initializing"))) writeOwn(module, "__annotations__", values);
  return values;
}

export const moduleType: PyType = builtinType(
  "module",
  () => ({
    doc: "A namespace that `import` fills, or that is made empty from a name.",
    hasDict: true,
    weakrefable: true,
    readAttribute,
    members: linked({
      __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, PyModule)),
      __init__: method("name, doc?", (self: PyModule, name: Value, doc: Value = null) => {
        const text = strValue(name);
        if (text === undefined) throw typeError(`module() argument 'name' must be str, not ${typeName(name)}`);
        writeOwn(initModule(self, text), "__doc__", doc);
      }),
      __repr__: method("", moduleRepr),
      __dict__: field(instanceDict),
      __dir__: method("", (self: PyModule) => {
        const dict = getattr(self, "__dict__");
        if (!(dict instanceof PyDict)) throw typeError("<module>.__dict__ is not a dictionary");
        const custom = dict.get("__dir__");
        return custom === undefined ? [...dict.keys()] : call(custom);
      }),
      __annotations__: getter(annotationsOf, (self: PyModule, value) => {
        if (value !== undefined) writeOwn(self, "__annotations__", value);
        else if (!deleteOwn(self, "__annotations__")) throw attributeError("__annotations__");
        deleteOwn(self, "__annotate__");
        self.annotations &&= [];
      }),
      __annotate__: getter(annotateOf, (self: PyModule, value) => {
        checkAnnotate(value);
        writeOwn(self, "__annotate__", value);
        if (value !== null) deleteOwn(self, "__annotations__");
      }),
    }),
  }),
  () => PyModule,
);
