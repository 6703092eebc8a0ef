// The vocabulary in which the members of builtin types and native modules are declared.
import {
  classMethodDescriptor,
  getSetDescriptor,
  MemberDescriptor,
  methodDescriptorType,
  slotWrapperType,
} from "../types/descriptors/builtin.ts";
import { objectType } from "../types/object/type.ts";
import { typeError } from "./errors.ts";
import { type Implementation, type NativeFunction, nativeFunction } from "./native.ts";
import { parseSignature } from "./signature.ts";
import { hasType, infoOf, isSubtype, isType, lookupInMro, type PyType, typeName } from "./type.ts";
import type { Value } from "./values.ts";

/** A member that needs to know its name and its type. In a module, `owner` is undefined. */
export class Member {
  declare readonly build: (name: string, owner: PyType) => Value;

  constructor(build: (name: string, owner: PyType) => Value) {
    this.build = build;
  }
}

export type Members = Record<string, Member | Value>;

/** Marks an object literal for the linker: a bundle keeps only the members whose names the program mentions. */
export function linked(members: Members): Members {
  return members;
}

function unwrapping(owner: PyType, implementation: Implementation): Implementation {
  const unwrap = infoOf(owner).spec?.unwrap;
  if (unwrap === undefined) return implementation;
  if (implementation.length > 4)
    return (self: never, ...args: never[]) => implementation(unwrap(self) as never, ...args);
  return function (self: never, a: never, b: never, c: never) {
    if (arguments.length <= 4) return implementation(unwrap(self) as never, a, b, c);
    return implementation(unwrap(self) as never, ...(Array.from(arguments).slice(1) as never[]));
  };
}

/** The special methods that CPython implements as slots, whose descriptors have a type and messages of their own. */
const SLOT_NAME =
  /^__(repr|str|hash|call|[gs]etattr(ibute)?|del(attr|ete|item)?|[lg][te]|eq|ne|a?iter|a?next|[gs]et(item)?|init|await|[ri]?(add|sub|(mat)?mul|(true|floor)div|(div)?mod|pow|[lr]shift|and|x?or)|neg|pos|abs|bool|invert|int|float|index|len|contains|(release_)?buffer)__$/;

function methodDescriptor(name: string, owner: PyType, signature: string, implementation: Implementation): Value {
  const native = { name, owner, signature: parseSignature(signature), receivers: 1 };
  const unchecked = nativeFunction(native, implementation);
  const slot = SLOT_NAME.test(name);
  const check = (self: Value | undefined): void => {
    const { fullName, name: type } = infoOf(owner);
    if (self === undefined) {
      throw typeError(
        slot
          ? `descriptor '${name}' of '${fullName}' object needs an argument`
          : `unbound method ${type}.${name}() needs an argument`,
      );
    }
    if (hasType(self, owner)) return;
    throw typeError(
      slot
        ? `descriptor '${name}' requires a '${fullName}' object but received a '${typeName(self)}'`
        : `descriptor '${name}' for '${fullName}' objects doesn't apply to a '${typeName(self)}' object`,
    );
  };
  const checked = ((...args) => (check(args[0]), unchecked(...args))) as NativeFunction;
  checked.native = native;
  checked.withKeywords = (args, keywords) => (check(args[0]), unchecked.withKeywords!(args, keywords));
  checked.unchecked = unchecked;
  checked.cls = slot ? slotWrapperType : methodDescriptorType;
  return checked;
}

/** An instance method. The signature leaves out `self`, which the implementation takes first, unwrapped. */
export function method(signature: string, implementation: Implementation): Member {
  return new Member((name, owner) => methodDescriptor(name, owner, signature, unwrapping(owner, implementation)));
}

/** Like `method`, but `self` arrives as it is, even when the type has an `unwrap`. */
export function rawMethod(signature: string, implementation: Implementation): Member {
  return new Member((name, owner) => methodDescriptor(name, owner, signature, implementation));
}

/** The implementation takes the class first. */
export function classMethod(signature: string, implementation: Implementation): Member {
  return new Member((name, owner) =>
    classMethodDescriptor(
      nativeFunction({ name, owner, signature: parseSignature(signature), receivers: 1 }, implementation),
    ),
  );
}

/** A static method, or a function of a native module. */
export function func(signature: string, implementation: Implementation): Member {
  return new Member((name, owner) =>
    nativeFunction({ name, owner, signature: parseSignature(signature), receivers: 0 }, implementation),
  );
}

function checkNew(owner: PyType, type: Value | undefined): void {
  const name = infoOf(owner).fullName;
  if (type === undefined) throw typeError(`${name}.__new__(): not enough arguments`);
  if (!isType(type)) throw typeError(`${name}.__new__(X): X is not a type object (${typeName(type)})`);
  const { fullName, solid } = infoOf(type);
  if (!isSubtype(type, owner)) throw typeError(`${name}.__new__(${fullName}): ${fullName} is not a subtype of ${name}`);
  const inherited = owner !== objectType && lookupInMro(solid, "__new__") === lookupInMro(owner, "__new__");
  if (solid !== infoOf(owner).solid && !inherited) {
    throw typeError(`${name}.__new__(${fullName}) is not safe, use ${infoOf(solid).fullName}.__new__()`);
  }
}

/** A `__new__`. The implementation takes the class first, and makes its instance with `allocate`. */
export function constructor(signature: string, implementation: Implementation): Member {
  return new Member((name, owner) => {
    const native = { name, owner, signature: parseSignature(signature), receivers: 1 };
    const unchecked = nativeFunction(native, implementation);
    const checked = ((...args) => (
      args[0] === owner || checkNew(owner, args[0]),
      unchecked(...args)
    )) as NativeFunction;
    checked.native = native;
    checked.withKeywords = (args, keywords) => (checkNew(owner, args[0]), unchecked.withKeywords!(args, keywords));
    return checked;
  });
}

/** A computed attribute. `write` gets `undefined` for a deletion; without it the attribute is read-only. */
export function getter(read: (self: never) => Value, write?: (self: never, value: Value | undefined) => void): Member {
  return new Member((name, owner) => getSetDescriptor(name, owner, unwrapping(owner, read) as typeof read, write));
}

/** Like `getter`, for what CPython keeps in a C struct: a `member_descriptor`, whose error is "readonly attribute". */
export function field(read: (self: never) => Value, write?: (self: never, value: Value | undefined) => void): Member {
  return new Member((name, owner) => new MemberDescriptor(name, owner, unwrapping(owner, read) as typeof read, write));
}

/** A constant that is computed only when its type or module is built, and only if the linker keeps it. */
export function computed(make: () => Value): Member {
  return new Member(make);
}
