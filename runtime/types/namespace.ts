// `types.SimpleNamespace`.
import {
  allocate,
  builtinType,
  constructor,
  emptyTuple,
  eq,
  field,
  guardedRepr,
  instanceDict,
  type Keywords,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  typeName,
  writeOwn,
} from "../core/index.ts";
import { PyObject, type Value } from "../core/values.ts";
import { PyDict, updateDict } from "./dict/dict.ts";

class Namespace extends PyObject {
  get cls(): PyType {
    return namespaceType;
  }
}

function initialize(self: Namespace, source: Value | undefined, keywords: Keywords): void {
  if (source !== undefined) {
    const given = new PyDict();
    updateDict(given, source);
    if ([...given.keys()].some((key) => strValue(key) === undefined)) throw typeError("keywords must be strings");
    updateDict(instanceDict(self), given);
  }
  for (const [name, value] of keywords) writeOwn(self, name, value);
}

function namespaceRepr(self: Namespace): string {
  const title = self.cls === namespaceType ? "namespace" : typeName(self);
  return guardedRepr(self, `${title}(...)`, () => {
    const named = [...instanceDict(self).entries()].filter(([key]) => strValue(key));
    return `${title}(${named.map(([key, value]) => `${strValue(key)}=${repr(value)}`).join(", ")})`;
  });
}

export const namespaceType: PyType = builtinType(
  "types.SimpleNamespace",
  () => ({
    hasDict: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, Namespace)),
      __init__: method("*args, **kwargs", (self: Namespace, args: Value[], keywords: Keywords) => {
        if (args.length > 1) throw typeError(`SimpleNamespace expected at most 1 argument, got ${args.length}`);
        initialize(self, args[0], keywords);
      }),
      __repr__: method("", namespaceRepr),
      __dict__: field(instanceDict),
      __eq__: method("value, /", (self: Namespace, other: Value) =>
        other instanceof Namespace ? eq(instanceDict(self), instanceDict(other)) : NotImplemented,
      ),
      __hash__: null,
      __reduce__: method("", (self: Namespace) => tuple([self.cls, emptyTuple(), instanceDict(self)])),
      __replace__: method("**changes", (self: Namespace, changes: Keywords) => {
        const copy = self.cls();
        if (!(copy instanceof Namespace)) {
          throw typeError(
            `expect types.SimpleNamespace type, but ${typeName(self)}() returned '${typeName(copy)}' object`,
          );
        }
        updateDict(instanceDict(copy), instanceDict(self));
        initialize(copy, undefined, changes);
        return copy;
      }),
    }),
  }),
  Namespace,
);
