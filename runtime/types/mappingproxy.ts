// `types.MappingProxyType`: a read-only view of a mapping.
import {
  builtinType,
  callMethod,
  constructor,
  eq,
  exactLength,
  ge,
  getitem,
  getIterator,
  gt,
  isIn,
  le,
  linked,
  lt,
  type Member,
  method,
  ne,
  or,
  type PyType,
  repr,
  special,
  str,
  typeError,
  typeName,
} from "../core/index.ts";
import { PyObject, type Value } from "../core/values.ts";
import { classGetItem } from "./generic-alias.ts";
import { hash } from "./hash.ts";

export class MappingProxy extends PyObject {
  declare readonly mapping: Value;

  constructor(mapping: Value) {
    super();
    this.mapping = mapping;
  }

  get cls(): PyType {
    return mappingProxyType;
  }
}

export function mappingProxy(mapping: Value): MappingProxy {
  return new MappingProxy(mapping);
}

function viewed(value: Value): Value {
  return value instanceof MappingProxy ? value.mapping : value;
}

function forwarded(name: string): Member {
  return method("", (mapping: Value) => callMethod(mapping, name));
}

export const mappingProxyType: PyType = builtinType(
  "mappingproxy",
  () => ({
    final: true,
    collection: "mapping",
    unwrap: viewed,
    members: linked({
      __new__: constructor("mapping", (_type: PyType, mapping: Value) => {
        if (special(mapping, "__getitem__") !== undefined && !Array.isArray(mapping)) return mappingProxy(mapping);
        throw typeError(`mappingproxy() argument must be a mapping, not ${typeName(mapping)}`);
      }),
      __repr__: method("", (mapping: Value) => `mappingproxy(${repr(mapping)})`),
      __str__: method("", str),
      __hash__: method("", hash),
      __len__: method("", exactLength),
      __iter__: method("", getIterator),
      __getitem__: method("key, /", getitem),
      __contains__: method("key, /", (mapping: Value, key: Value) => isIn(key, mapping)),
      __eq__: method("value, /", eq),
      __ne__: method("value, /", ne),
      __lt__: method("value, /", lt),
      __le__: method("value, /", le),
      __gt__: method("value, /", gt),
      __ge__: method("value, /", ge),
      __or__: method("value, /", (mapping: Value, other: Value) => or(mapping, viewed(other))),
      __ror__: method("value, /", (mapping: Value, other: Value) => or(viewed(other), mapping)),
      __ior__: method("value, /", () => {
        throw typeError("'|=' is not supported by mappingproxy; use '|' instead");
      }),
      get: method("key, default?, /", (mapping: Value, key: Value, fallback: Value = null) =>
        callMethod(mapping, "get", key, fallback),
      ),
      keys: forwarded("keys"),
      values: forwarded("values"),
      items: forwarded("items"),
      copy: forwarded("copy"),
      __reversed__: forwarded("__reversed__"),
      __class_getitem__: classGetItem(),
    }),
  }),
  MappingProxy,
);
