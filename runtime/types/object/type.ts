// `object`.
import {
  attributeName,
  builtinType,
  classMethod,
  constructor,
  genericRead,
  genericWrite,
  getattributeMember,
  getter,
  identical,
  infoOf,
  instanceClass,
  isType,
  type Keywords,
  linked,
  lookupInMro,
  method,
  NotImplemented,
  type PyType,
  special,
  str,
  strValue,
  textObject,
  toArray,
  toSize,
  truth,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { identityOf } from "../hash.ts";
import { basicSize } from "../type/flags.ts";
import { qualifiedName } from "../type/names.ts";
import { addressOf } from "./address.ts";
import { assignClass } from "./class-assignment.ts";
import { instanceNames } from "./dir.ts";
import { defaultState, reduceEx, reduceWith } from "./reduce.ts";
import { isLinked } from "../../core/linking.ts";
import { createClass } from "../type/create.ts";

function overrides(type: PyType, name: string): boolean {
  return lookupInMro(type, name) !== lookupInMro(objectType, name);
}

function create(type: PyType, args: Value[], keywords: Keywords): Value {
  const { abstractMethods, fullName } = infoOf(type);
  if (args.length > 0 || keywords.size > 0) {
    if (overrides(type, "__new__"))
      throw typeError("object.__new__() takes exactly one argument (the type to instantiate)");
    if (!overrides(type, "__init__")) throw typeError(`${fullName}() takes no arguments`);
  }
  if (isLinked(createClass) && abstractMethods !== undefined) {
    const names = toArray(abstractMethods)
      .map((name) => str(name))
      .sort();
    throw typeError(
      `Can't instantiate abstract class ${fullName} without an implementation for abstract ` +
        `method${names.length > 1 ? "s" : ""} '${names.join("', '")}'`,
    );
  }
  return new (instanceClass(type))() as Value;
}

function initialize(self: Value, args: Value[], keywords: Keywords): void {
  if (args.length === 0 && keywords.size === 0) return;
  const type = typeOf(self);
  const culprit = overrides(type, "__init__") ? "object" : overrides(type, "__new__") ? undefined : typeName(self);
  if (culprit) throw typeError(`${culprit}.__init__() takes exactly one argument (the instance to initialize)`);
}

function write(self: Value, name: Value, value: Value | undefined, title: string): void {
  if (isType(self)) throw typeError(`can't apply this ${title} to ${typeName(self)} object`);
  genericWrite(self, attributeName(name), value);
}

function decline(): Value {
  return NotImplemented;
}

export const objectType: PyType = builtinType("object", () => ({
  doc: "The class that every class derives from.",
  members: [
    getattributeMember(genericRead),
    linked({
      __new__: constructor("*args, **kwargs", create),
      __init__: method("*args, **kwargs", initialize),
      __repr__: method("", (self: Value) => `<${qualifiedName(typeOf(self))} object at ${addressOf(self)}>`),
      __str__: method("", (self: Value) => textObject(self, "__repr__")),
      __hash__: method("", identityOf),
      __setattr__: method("name, value, /", (self: Value, name: Value, value: Value) =>
        write(self, name, value, "__setattr__"),
      ),
      __delattr__: method("name, /", (self: Value, name: Value) => write(self, name, undefined, "__delattr__")),
      __eq__: method("value, /", (self: Value, other: Value) => identical(self, other) || NotImplemented),
      __ne__: method("value, /", (self: Value, other: Value) => {
        const equal = special(self, "__eq__")!(self, other);
        return equal === NotImplemented ? equal : !truth(equal);
      }),
      __lt__: method("value, /", decline),
      __le__: method("value, /", decline),
      __gt__: method("value, /", decline),
      __ge__: method("value, /", decline),
      __format__: method("format_spec, /", (self: Value, spec: Value) => {
        const text = strValue(spec);
        if (text === undefined)
          throw typeError(`__format__() argument must be str, not ${spec === null ? "None" : typeName(spec)}`);
        if (text !== "") throw typeError(`unsupported format string passed to ${typeName(self)}.__format__`);
        return textObject(self, "__str__");
      }),
      __class__: getter(typeOf, assignClass),
      __dir__: method("", instanceNames),
      __reduce__: method("", (self: Value) => reduceWith(self, 0)),
      __reduce_ex__: method("protocol, /", (self: Value, protocol: Value) => reduceEx(self, toSize(protocol))),
      __getstate__: method("", (self: Value) => defaultState(self, false)),
      __sizeof__: method("", (self: Value) => basicSize(typeOf(self))),
      __subclasshook__: classMethod("object, /", decline),
      __init_subclass__: classMethod("*args, **kwargs", (type: PyType, args: Value[], keywords: Keywords) => {
        const title = `${infoOf(type).qualname}.__init_subclass__()`;
        if (keywords.size > 0) throw typeError(`${title} takes no keyword arguments`);
        if (args.length > 0) throw typeError(`${title} takes no arguments (${args.length} given)`);
      }),
    }),
  ],
}));
