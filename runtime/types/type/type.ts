// `type`.
import {
  attributeError,
  attributeName,
  builtinType,
  classMethod,
  constructor,
  infoOf,
  instantiate,
  type Keywords,
  linked,
  method,
  type PyType,
  readClassAttribute,
  setClassAttribute,
  typeError,
  typeOf,
  type Value,
  writeDescriptor,
} from "../../core/index.ts";
import { resolve } from "../../core/resolution.ts";
import { PyDict } from "../dict/dict.ts";
import { inheritsFrom, isRealInstance } from "../instance-check.ts";
import { classNames } from "../object/dir.ts";
import { unionOperators } from "../union.ts";
import { classAttributes, requireMutable } from "./attributes.ts";
import { createClass } from "./create.ts";
import { structAttributes } from "./flags.ts";
import { linearize } from "./mro.ts";
import { qualifiedName } from "./names.ts";

function writeClassAttribute(type: PyType, key: Value, value?: Value): void {
  const name = attributeName(key);
  requireMutable(type, name);
  const { attribute, isData } = resolve(typeOf(type), name);
  if (isData) return writeDescriptor(attribute!, type, value);
  if (value === undefined && !infoOf(type).dict.has(name)) {
    throw attributeError(`type object '${infoOf(type).fullName}' has no attribute '${name}'`, type, name);
  }
  setClassAttribute(type, name, value);
}

export const typeType: PyType = builtinType(
  "type",
  () => ({
    hasDict: true,
    weakrefable: true,
    readAttribute: readClassAttribute,
    construct: (value?: Value, extra?: Value) =>
      value !== undefined && extra === undefined ? typeOf(value) : undefined,
    members: [
      classAttributes(),
      structAttributes(),
      unionOperators(),
      linked({
        __new__: constructor("*args, **kwargs", createClass),
        __init__: method("*args, **kwargs", (_type: PyType, args: Value[], keywords: Keywords) => {
          if (args.length === 1 && keywords.size > 0) throw typeError("type.__init__() takes no keyword arguments");
          if (args.length !== 1 && args.length !== 3) throw typeError("type.__init__() takes 1 or 3 arguments");
        }),
        __call__: method("*args, **kwargs", instantiate),
        __repr__: method("", (type: PyType) => `<class '${qualifiedName(type)}'>`),
        __setattr__: method("name, value, /", writeClassAttribute),
        __delattr__: method("name, /", writeClassAttribute),
        __prepare__: classMethod("*args, **kwargs", () => new PyDict()),
        __instancecheck__: method("instance, /", (type: PyType, value: Value) => isRealInstance(value, type)),
        __subclasscheck__: method("subclass, /", (type: PyType, other: Value) => inheritsFrom(other, type)),
        __subclasses__: method("", (type: PyType) => Array.from(infoOf(type).subclasses)),
        __dir__: method("", classNames),
        mro: method("", linearize),
      }),
    ],
  }),
  class {},
);
