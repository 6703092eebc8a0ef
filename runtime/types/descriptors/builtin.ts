// The descriptors through which builtin types expose their methods and attributes.
import {
  attributeError,
  bindDescriptor,
  boundMethod,
  builtinType,
  callWith,
  field,
  getter,
  hasType,
  infoOf,
  isSubtype,
  isType,
  type Keywords,
  linked,
  type Members,
  method,
  type NativeFunction,
  type PyException,
  type PyType,
  typeError,
  typeName,
  typeOf,
} from "../../core/index.ts";
import { PyDataDescriptor, PyDescriptor, type Value } from "../../core/values.ts";
import { builtinFunctionType } from "../function/builtin-function.ts";
import { docstringOf } from "../function/documentation.ts";
import { textSignature } from "../function/text-signature.ts";
import { reduceToAttribute } from "../object/reduce.ts";

interface Named {
  readonly name: string;
  readonly owner?: PyType;
}

export function wrongReceiver(name: string, owner: PyType, instance: Value): PyException {
  const type = infoOf(owner).fullName;
  return typeError(`descriptor '${name}' for '${type}' objects doesn't apply to a '${typeName(instance)}' object`);
}

/** A `__get__` over a function that takes `undefined` for a read through the class. */
export const getMember = <Self>(read: (self: Self, instance: Value | undefined, owner: PyType) => Value): Members =>
  linked({
    __get__: method("instance, owner?, /", (self: Self, instance: Value, owner: Value = null) => {
      if (instance === null && owner === null) throw typeError("__get__(None, None) is invalid");
      return read(self, instance ?? undefined, (owner ?? typeOf(instance)) as PyType);
    }),
  });

/** The descriptor protocol of a builtin data descriptor. */
export const dataDescriptorMembers = (): Members[] => [
  getMember((self: PyDataDescriptor, instance, owner) => self.read(instance, owner)),
  linked({
    __set__: method("instance, value, /", (self: PyDataDescriptor, target: Value, value: Value) =>
      self.write(target, value),
    ),
    __delete__: method("instance, /", (self: PyDataDescriptor, target: Value) => self.write(target, undefined)),
  }),
];

const identityMembers = <Self>(kind: string, describe: (self: Self) => Named): Members =>
  linked({
    __name__: field((self: Self) => describe(self).name),
    __qualname__: getter((self: Self) => `${infoOf(describe(self).owner!).qualname}.${describe(self).name}`),
    __objclass__: field((self: Self) => describe(self).owner!),
    __doc__: getter((self: Self) => docstringOf(describe(self))),
    __repr__: method("", (self: Self) => {
      const { name, owner } = describe(self);
      return `<${kind} '${name}' of '${infoOf(owner!).fullName}' objects>`;
    }),
    __reduce__: method("", (self: Self) => reduceToAttribute(describe(self).owner!, describe(self).name)),
  });

/** `__call__` for a type whose instances are JavaScript functions already. */
export const callMember = (): Members =>
  linked({
    __call__: method("*args, **kwargs", (self: Value, args: Value[], keywords: Keywords) =>
      callWith(self, args, keywords),
    ),
  });

function methodType(name: string, kind: string, layout: new () => object): PyType {
  return builtinType(
    name,
    () => ({
      final: true,
      members: [
        identityMembers(kind, (self: NativeFunction) => self.native),
        getMember(bindDescriptor),
        callMember(),
        linked({ __text_signature__: getter((self: NativeFunction) => textSignature(self.native)) }),
      ],
    }),
    layout,
  );
}

export const methodDescriptorType: PyType = /* @__PURE__ */ methodType("method_descriptor", "method", class {});
export const slotWrapperType: PyType = /* @__PURE__ */ methodType("wrapper_descriptor", "slot wrapper", class {});

export class GetSetDescriptor extends PyDataDescriptor {
  declare readonly name: string;
  declare readonly owner: PyType;
  declare readonly get: (self: never) => Value;
  declare readonly set: ((self: never, value: Value | undefined) => void) | undefined;

  constructor(name: string, owner: PyType, get: GetSetDescriptor["get"], set?: GetSetDescriptor["set"]) {
    super();
    this.name = name;
    this.owner = owner;
    this.get = get;
    this.set = set;
  }

  get cls(): PyType {
    return getSetDescriptorType;
  }

  read(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    if (!hasType(instance, this.owner)) throw wrongReceiver(this.name, this.owner, instance);
    return this.get(instance as never);
  }

  write(instance: Value, value: Value | undefined): void {
    if (!hasType(instance, this.owner)) throw wrongReceiver(this.name, this.owner, instance);
    if (this.set !== undefined) return this.set(instance as never, value);
    if (this.cls !== getSetDescriptorType) throw attributeError("readonly attribute");
    throw attributeError(`attribute '${this.name}' of '${infoOf(this.owner).fullName}' objects is not writable`);
  }
}

export class MemberDescriptor extends GetSetDescriptor {
  override get cls(): PyType {
    return memberDescriptorType;
  }
}

export const getSetDescriptorType: PyType = builtinType(
  "getset_descriptor",
  () => ({ final: true, members: [identityMembers("attribute", (self: Named) => self), ...dataDescriptorMembers()] }),
  GetSetDescriptor,
);

export const memberDescriptorType: PyType = builtinType(
  "member_descriptor",
  () => ({ final: true, members: [identityMembers("member", (self: Named) => self), ...dataDescriptorMembers()] }),
  MemberDescriptor,
);

export function getSetDescriptor(
  name: string,
  owner: PyType,
  read: GetSetDescriptor["get"],
  write?: GetSetDescriptor["set"],
): Value {
  return new GetSetDescriptor(name, owner, read, write);
}

class ClassMethodDescriptor extends PyDescriptor {
  declare readonly func: NativeFunction;

  constructor(func: NativeFunction) {
    super();
    this.func = func;
  }

  get cls(): PyType {
    return classMethodDescriptorType;
  }

  read(_instance: Value | undefined, type: Value): Value {
    const { name, owner } = this.func.native;
    if (isType(type) && isSubtype(type, owner!)) return boundMethod(this.func, type, builtinFunctionType);
    const expected = infoOf(owner!).fullName;
    throw typeError(
      isType(type)
        ? `descriptor '${name}' requires a subtype of '${expected}' but received '${infoOf(type).fullName}'`
        : `descriptor '${name}' for type '${expected}' needs a type, not a '${typeName(type)}' as arg 2`,
    );
  }
}

export const classMethodDescriptorType: PyType = builtinType(
  "classmethod_descriptor",
  () => ({
    final: true,
    members: [
      identityMembers("method", (self: ClassMethodDescriptor) => self.func.native),
      getMember((self: ClassMethodDescriptor, instance, owner) => self.read(instance, owner)),
      linked({
        __call__: method("*args, **kwargs", (self: ClassMethodDescriptor, args: Value[], keywords: Keywords) => {
          const { name, owner } = self.func.native;
          if (args.length === 0)
            throw typeError(`descriptor '${name}' of '${infoOf(owner!).fullName}' object needs an argument`);
          return callWith(self.read(undefined, args[0]), args.slice(1), keywords);
        }),
        __text_signature__: getter((self: ClassMethodDescriptor) => textSignature(self.func.native, "$type")),
      }),
    ],
  }),
  ClassMethodDescriptor,
);

export function classMethodDescriptor(func: NativeFunction): Value {
  return new ClassMethodDescriptor(func);
}
