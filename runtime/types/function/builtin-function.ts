// The types of builtin functions, and of the methods of builtin types once they are bound.
import {
  type BoundMethod,
  builtinType,
  type Callable,
  getter,
  identical,
  infoOf,
  isBoundMethod,
  isNative,
  isType,
  linked,
  type Members,
  method,
  type NativeDescription,
  NotImplemented,
  type PyType,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { importIfIncluded } from "../../modules/index.ts";
import { callMember } from "../descriptors/builtin.ts";
import { identityOf } from "../hash.ts";
import { addressOf } from "../object/address.ts";
import { reduceToAttribute } from "../object/reduce.ts";
import { docstringOf } from "./documentation.ts";
import { textSignature } from "./text-signature.ts";

/** Absent for a JavaScript function that the runtime or a host handed to Python as it is. */
function nativeOf(self: Callable): NativeDescription | undefined {
  const func = isBoundMethod(self) ? self.func : self;
  return isNative(func) ? func.native : undefined;
}

function nameOf(self: Callable): string {
  return nativeOf(self)?.name ?? self.name;
}

function receiverOf(self: Callable): Value | undefined {
  return isBoundMethod(self) ? self.self : nativeOf(self)?.owner;
}

function moduleOf(self: Callable): string | null {
  return receiverOf(self) === undefined ? (nativeOf(self)?.module ?? "builtins") : null;
}

function same(self: Callable, other: Value): boolean {
  if (!isBoundMethod(self) || !isBoundMethod(other)) return self === other;
  return nativeOf(self) === nativeOf(other) && identical(self.self, other.self);
}

const sharedMembers = (): Members[] => [
  callMember(),
  linked({
    __name__: getter(nameOf),
    __qualname__: getter((self: Callable) => {
      const receiver = receiverOf(self);
      if (receiver === undefined) return nameOf(self);
      const type =
        self.cls === methodWrapperType ? nativeOf(self)!.owner! : isType(receiver) ? receiver : typeOf(receiver);
      return `${infoOf(type).qualname}.${nameOf(self)}`;
    }),
    __doc__: getter((self: Callable) => docstringOf(nativeOf(self))),
    __text_signature__: getter((self: Callable) => {
      const native = nativeOf(self);
      return native === undefined ? null : textSignature(native);
    }),
    __eq__: method("value, /", (self: Callable, other: Value) =>
      typeOf(other) === typeOf(self) ? same(self, other) : NotImplemented,
    ),
    __hash__: method("", (self: Callable) => identityOf(isBoundMethod(self) ? self.func : self)),
    __reduce__: method("", (self: Callable) => {
      const receiver = receiverOf(self);
      return receiver === undefined ? nameOf(self) : reduceToAttribute(receiver, nameOf(self));
    }),
  }),
];

export const builtinFunctionType: PyType = builtinType(
  "builtin_function_or_method",
  () => ({
    final: true,
    weakrefable: true,
    members: [
      ...sharedMembers(),
      linked({
        __module__: getter(moduleOf),
        __self__: getter((self: Callable) => {
          const module = moduleOf(self);
          return module === null ? (receiverOf(self) as Value) : importIfIncluded(module);
        }),
        __repr__: method("", (self: Callable) => {
          const receiver = receiverOf(self);
          if (receiver === undefined) return `<built-in function ${nameOf(self)}>`;
          return `<built-in method ${nameOf(self)} of ${typeName(receiver)} object at ${addressOf(receiver)}>`;
        }),
      }),
    ],
  }),
  class {},
);

export const methodWrapperType: PyType = builtinType(
  "method-wrapper",
  () => ({
    final: true,
    members: [
      ...sharedMembers(),
      linked({
        __self__: getter((self: BoundMethod) => self.self),
        __objclass__: getter((self: BoundMethod) => nativeOf(self)!.owner!),
        __repr__: method(
          "",
          (self: BoundMethod) =>
            `<method-wrapper '${nameOf(self)}' of ${typeName(self.self)} object at ${addressOf(self.self)}>`,
        ),
      }),
    ],
  }),
  class {},
);
