// `typing.TypeAliasType`: what a `type` statement makes.
import {
  builtinType,
  constructor,
  emptyTuple,
  field,
  getIterator,
  getter,
  isTuple,
  linked,
  method,
  type PyArray,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  typeName,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { genericAlias } from "../generic-alias.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { unionOperators } from "../union.ts";

import { Deferred } from "./lazy.ts";
import { unpacked } from "./unpack.ts";
import { TypeVariable, unpackVariadics } from "./variables.ts";

export class TypeAlias extends PyObject {
  declare readonly name: string;
  declare readonly module: Value;
  declare readonly typeParams: PyArray;
  declare readonly target: Deferred;

  constructor(name: string, module: Value, typeParams: PyArray, target: Deferred) {
    super();
    this.name = name;
    this.module = module;
    this.typeParams = typeParams;
    this.target = target;
  }

  get cls(): PyType {
    return typeAliasType;
  }

  get unionable(): true {
    return true;
  }
}

function newAlias(_type: PyType, name: Value, value: Value, typeParams: Value = emptyTuple()): Value {
  const text = strValue(name);
  if (text === undefined) throw typeError(`typealias() argument 'name' must be str, not ${typeName(name)}`);
  if (!isTuple(typeParams)) throw typeError("type_params must be a tuple");
  let defaulted = false;
  for (const parameter of typeParams) {
    if (!(parameter instanceof TypeVariable)) throw typeError(`Expected a type param, got ${repr(parameter)}`);
    if (defaulted && !parameter.fallback) {
      throw typeError(`non-default type parameter '${repr(parameter)}' follows default type parameter`);
    }
    defaulted = parameter.fallback !== undefined;
  }
  return new TypeAlias(text, callerModuleName(), typeParams, new Deferred(undefined, value));
}

export const typeAliasType: PyType = builtinType(
  "typing.TypeAliasType",
  () => ({
    final: true,
    members: [
      unionOperators(),
      linked({
        __new__: constructor("name, value, *, type_params?", newAlias),
        __repr__: method("", (self: TypeAlias) => self.name),
        __reduce__: method("", (self: TypeAlias) => self.name),
        __name__: field((self: TypeAlias) => self.name),
        __module__: getter((self: TypeAlias) => self.module),
        __value__: getter((self: TypeAlias) => self.target.value),
        evaluate_value: getter((self: TypeAlias) => self.target),
        __type_params__: getter((self: TypeAlias) => self.typeParams),
        __parameters__: getter((self: TypeAlias) => unpackVariadics(self.typeParams)),
        __iter__: method("", (self: TypeAlias) => getIterator(tuple([unpacked(self)]))),
        __getitem__: method("key, /", (self: TypeAlias, key: Value) => {
          if (self.typeParams.length === 0) throw typeError("Only generic type aliases are subscriptable");
          return genericAlias(self, key);
        }),
      }),
    ],
  }),
  TypeAlias,
);
