// `super`.
import {
  allocate,
  asMethodOf,
  bindDescriptor,
  bindsSteadily,
  builtinType,
  type Callable,
  constructor,
  field,
  findattr,
  genericRead,
  getattr,
  infoOf,
  isSubtype,
  isType,
  linked,
  method,
  type PyType,
  runtimeError,
  type SuperMethods,
  table,
  typeError,
  typeName,
  typeOf,
  unboundMethod,
} from "../core/index.ts";
import { PyObject, type Value } from "../core/values.ts";
import { getMember } from "./descriptors/builtin.ts";

class Super extends PyObject {
  declare after: PyType | null;
  declare self: Value;
  /** The class whose MRO is searched. */
  declare start: PyType | null;

  constructor() {
    super();
    this.after = this.self = this.start = null;
  }

  get cls(): PyType {
    return superType;
  }
}

function startFor(after: PyType, self: Value): PyType {
  if (isType(self) && isSubtype(self, after)) return self;
  if (isSubtype(typeOf(self), after)) return typeOf(self);
  const claimed = findattr(self, "__class__") ?? null;
  if (isType(claimed) && isSubtype(claimed, after)) return claimed;
  const actual = isType(self) ? `type ${infoOf(self).fullName}` : `instance of ${typeName(self)}`;
  throw typeError(
    `super(type, obj): obj (${actual}) is not an instance or subtype of type (${infoOf(after).fullName}).`,
  );
}

function initialize(target: Super, after?: Value, self: Value = null): Super {
  if (after === undefined) throw runtimeError("super(): no arguments");
  if (!isType(after))
    throw typeError(`super() argument 1 must be a type, not ${after === null ? "None" : typeName(after)}`);
  target.start = self === null ? null : startFor(after, self);
  target.after = after;
  target.self = self;
  return target;
}

function lookupAfter(start: PyType, after: Value, name: string): Value | undefined {
  const { mro } = infoOf(start);
  for (let index = mro.indexOf(after as PyType) + 1; index > 0 && index < mro.length; index++) {
    const found = infoOf(mro[index]).dict.get(name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function readAttribute(target: Super, name: string): Value | undefined {
  const { after, self, start } = target;
  const found = start === null || name === "__class__" ? undefined : lookupAfter(start, after, name);
  return found === undefined
    ? genericRead(target, name)
    : bindDescriptor(found, self === start ? undefined : self, start!);
}

export function superOf(cls: Value, self: Value): Value {
  return initialize(new Super(), cls, self);
}

function remember(methods: SuperMethods, cls: Value, name: string, method: Callable): Callable {
  if (!methods.has(cls)) methods.set(cls, table());
  return (methods.get(cls)![name] = method);
}

function findSuperMethod(cls: Value, self: Value, name: string): Callable {
  const target = initialize(new Super(), cls, self);
  const { start } = target;
  const found = start === null || name === "__class__" ? undefined : lookupAfter(start, cls, name);
  if (found !== undefined && start === self && bindsSteadily(found)) {
    const value = bindDescriptor(found, undefined, start!);
    if (typeof value === "function")
      return remember((infoOf(start!).classSupers ??= new Map()), cls, name, asMethodOf(self, value));
  } else if (found !== undefined && start === typeOf(self)) {
    const method = unboundMethod(found, start);
    if (method !== undefined) return remember((infoOf(start).supers ??= new Map()), cls, name, method);
  }
  return asMethodOf(self, getattr(target, name));
}

/** `super(cls, self).name`, as a function that takes `self` first. */
export function superMethod(cls: Value, self: Value, name: string): Callable {
  const known =
    (isType(self) ? infoOf(self).classSupers?.get(cls) : undefined) ?? infoOf(typeOf(self)).supers?.get(cls);
  return known?.[name] ?? findSuperMethod(cls, self, name);
}

export const superType: PyType = builtinType(
  "super",
  () => ({
    readAttribute,
    construct: (cls?: Value, self?: Value, extra?: Value) =>
      self !== undefined && extra === undefined ? superOf(cls!, self) : undefined,
    members: [
      getMember((target: Super, instance) =>
        instance === undefined || target.self !== null ? target : target.cls(target.after, instance),
      ),
      linked({
        __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, Super)),
        __init__: method("*args", (target: Super, args: Value[]) => {
          if (args.length > 2) throw typeError(`super() expected at most 2 arguments, got ${args.length}`);
          initialize(target, args[0], args[1]);
        }),
        __repr__: method("", ({ after, start }: Super) => {
          const self = start === null ? "NULL" : `<${infoOf(start).fullName} object>`;
          return `<super: <class '${after === null ? "NULL" : infoOf(after).fullName}'>, ${self}>`;
        }),
        __thisclass__: field((target: Super) => target.after),
        __self__: field((target: Super) => target.self),
        __self_class__: field((target: Super) => target.start),
      }),
    ],
  }),
  Super,
);
