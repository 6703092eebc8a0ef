// Bound methods.
import {
  type BoundMethod,
  boundMethod,
  builtinType,
  constructor,
  equals,
  field,
  findattr,
  genericRead,
  getattr,
  getter,
  identical,
  isCallable,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  strValue,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { resolve } from "../../core/resolution.ts";
import { callMember, getMember } from "../descriptors/builtin.ts";
import { hash, identityOf } from "../hash.ts";
import { reduceToAttribute } from "../object/reduce.ts";

function bind(_type: PyType, func: Value, self: Value): Value {
  if (!isCallable(func)) throw typeError("first argument must be callable");
  if (self === null) throw typeError("instance must not be None");
  return boundMethod(func, self, methodType);
}

export const methodType: PyType = builtinType(
  "method",
  () => ({
    final: true,
    weakrefable: true,
    readAttribute: (self: BoundMethod, name) =>
      resolve(methodType, name).attribute === undefined ? getattr(self.func, name) : genericRead(self, name),
    members: [
      callMember(),
      getMember((self: BoundMethod) => self),
      linked({
        __new__: constructor("function, instance, /", bind),
        __func__: field((self: BoundMethod) => self.func),
        __self__: field((self: BoundMethod) => self.self),
        __doc__: getter((self: BoundMethod) => getattr(self.func, "__doc__")),
        __eq__: method("value, /", (self: BoundMethod, other: BoundMethod) =>
          typeOf(other) === methodType
            ? equals(self.func, other.func) && identical(self.self, other.self)
            : NotImplemented,
        ),
        __hash__: method("", (self: BoundMethod) => (identityOf(self.self) ^ Number(hash(self.func))) >>> 0),
        __repr__: method("", (self: BoundMethod) => {
          const name = findattr(self.func, "__qualname__") ?? findattr(self.func, "__name__") ?? null;
          return `<bound method ${strValue(name) ?? "?"} of ${repr(self.self)}>`;
        }),
        __reduce__: method("", (self: BoundMethod) => reduceToAttribute(self.self, getattr(self.func, "__name__"))),
      }),
    ],
  }),
  class {},
);
