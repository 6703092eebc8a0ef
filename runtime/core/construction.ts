// Calling a class.
import { objectType } from "../types/object/type.ts";
import { typeType } from "../types/type/type.ts";
import { callable, callWith, special, specialOf } from "./calls.ts";
import { bindDescriptor } from "./descriptors.ts";
import { typeError } from "./errors.ts";
import { isPythonFunction } from "./function.ts";
import { instanceClass } from "./layout.ts";
import { isNative, NO_KEYWORDS } from "./native.ts";
import { hasType, infoOf, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import type { Callable, Keywords, Value } from "./values.ts";

/** The JavaScript function that is a class. */
export function classFunction(): PyType {
  const type = ((...args) => (type.info?.construct ?? chooseConstructor(type))(...args)) as PyType;
  (type as { isClass: true }).isClass = true;
  type.info = undefined;
  type.cls = undefined;
  type.withKeywords = callClass;
  return type;
}

function inherits(type: PyType, name: string, from: PyType): boolean {
  return lookupInMro(type, name) === lookupInMro(from, name);
}

function callClass(this: PyType, args: readonly Value[], keywords: Keywords): Value {
  const meta = typeOf(this);
  if (inherits(meta, "__call__", typeType)) return instantiate(this, args, keywords);
  return callWith(specialOf(meta, "__call__")!, [this, ...args], keywords);
}

/** The new instance, once its `__init__` has returned `result`. */
export function initialised(self: Value, result: Value): Value {
  return result === null ? self : badInitResult(result);
}

function badInitResult(result: Value): never {
  throw typeError(`__init__() should return None, not '${typeName(result)}'`);
}

/** What `type.__call__` does. */
export function instantiate(type: PyType, args: readonly Value[], keywords: Keywords): Value {
  if (type === typeType && args.length === 1 && keywords.size === 0) return typeOf(args[0]);
  const create = lookupInMro(type, "__new__")!;
  const info = infoOf(type);
  // A builtin layout without a `__new__` of its own is made by the runtime alone.
  if (info.spec && isNative(create) && create.native.owner && infoOf(create.native.owner).solid !== info.solid) {
    throw typeError(`cannot create '${info.fullName}' instances`);
  }
  return initialise(type, callWith(bindDescriptor(create, undefined, type), [type, ...args], keywords), args, keywords);
}

function initialise(type: PyType, self: Value, args: readonly Value[], keywords: Keywords): Value {
  if (!hasType(self, type) || inherits(typeOf(self), "__init__", objectType)) return self;
  return initialised(self, callWith(special(self, "__init__")!, [self, ...args], keywords));
}

/** Whether calling the class comes down to allocating a bare object and running `__init__`. */
export function isPlainClass(type: PyType): boolean {
  const info = infoOf(type);
  return (
    info.solid === objectType &&
    info.abstractMethods === undefined &&
    inherits(type, "__new__", objectType) &&
    inherits(typeOf(type), "__call__", typeType)
  );
}

export function constructorOf(type: PyType): Callable {
  return type.info?.construct ?? chooseConstructor(type);
}

/** `__new__` and then `__init__`, each looked up once. */
function twoStepConstructor(type: PyType, general: Callable): Callable {
  const create = lookupInMro(type, "__new__")!;
  const steady = isNative(create)
    ? create.native.owner === undefined || infoOf(create.native.owner).solid === infoOf(type).solid
    : infoOf(typeOf(create)).spec !== undefined;
  if (!steady) return general;
  const make = callable(bindDescriptor(create, undefined, type));
  const init = inherits(type, "__init__", objectType) ? undefined : specialOf(type, "__init__");
  return (...args) => {
    const self = make(type, ...args);
    if (typeOf(self) !== type) return initialise(type, self, args, NO_KEYWORDS);
    return init === undefined ? self : initialised(self, init(self, ...args));
  };
}

function makeConstructor(type: PyType): Callable {
  const general: Callable = (...args) => type.withKeywords!(args, NO_KEYWORDS);
  const shortcut = infoOf(type).spec?.construct as ((...args: Value[]) => Value | undefined) | undefined;
  if (shortcut !== undefined) {
    return (...args) => {
      const made = shortcut(...args);
      return made === undefined ? general(...args) : made;
    };
  }
  if (type === typeType || !inherits(typeOf(type), "__call__", typeType)) return general;
  if (!isPlainClass(type)) return twoStepConstructor(type, general);
  const Instance = instanceClass(type) as new () => Value;
  if (inherits(type, "__init__", objectType))
    return (...args) => (args.length === 0 ? new Instance() : general(...args));
  const init = specialOf(type, "__init__")!;
  const own = isPythonFunction(init) ? init.code.makeConstructor?.(Instance, init) : undefined;
  return (
    own ??
    ((...args) => {
      const self = new Instance();
      return initialised(self, init(self, ...args));
    })
  );
}

function chooseConstructor(type: PyType): Callable {
  return setConstructor(type, makeConstructor(type));
}

/** `undefined` has it worked out again on the next call. */
export function setConstructor<Construct extends Callable | undefined>(type: PyType, construct: Construct): Construct {
  infoOf(type).construct = type._$new = construct;
  return construct;
}
