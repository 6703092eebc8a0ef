// Reading, writing and deleting attributes: the slow paths behind the inline caches.
import { refuseIfLeftOut } from "../modules/left-out.ts";
import { Property } from "../types/descriptors/property.ts";
import { objectType } from "../types/object/type.ts";
import { callable, callWith, isBoundMethod, specialOf, unboundMethod } from "./calls.ts";
import { bindDescriptor, writeDescriptor } from "./descriptors.ts";
import { attributeError, isAttributeError, typeError } from "./errors.ts";
import { cacheAccessor, cacheValue } from "./inline-cache.ts";
import { deleteOwn, type Instance, readOwn, writeOwn } from "./instance-storage.ts";
import { linked, type Members, rawMethod } from "./members.ts";
import { missingAttribute } from "./missing-attribute.ts";
import { type Resolution, resolve } from "./resolution.ts";
import { strValue } from "./strings.ts";
import { type AttributeReader, infoOf, isType, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import { type Callable, properties, type Value } from "./values.ts";

export function attributeName(name: Value): string {
  const text = strValue(name);
  if (text === undefined) throw typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text;
}

/** The `__getattribute__` that does what a reader does. */
export const getattributeMember = (reader: AttributeReader): Members =>
  linked({
    __getattribute__: rawMethod("name, /", (self: Value, name: Value) => {
      const value = reader(self as never, attributeName(name));
      if (value === undefined) throw missingAttribute(self, attributeName(name));
      return value;
    }),
  });

function readThroughHook(self: Value, name: string): Value {
  return specialOf(typeOf(self), "__getattribute__")!(self, name);
}

function readerOf(type: PyType): AttributeReader {
  const info = infoOf(type);
  if (info.reader !== undefined) return info.reader;
  for (const ancestor of info.mro) {
    const { spec, dict } = infoOf(ancestor);
    if (spec?.readAttribute) return (info.reader = spec.readAttribute);
    if (ancestor !== objectType && dict.has("__getattribute__")) return (info.reader = readThroughHook);
  }
  return (info.reader = genericRead);
}

export function hasReadHook(type: PyType): boolean {
  return readerOf(type) === readThroughHook;
}

export function readsGenerically(type: PyType): boolean {
  return readerOf(type) === genericRead;
}

function accessorsOf(type: PyType, attribute: Value): [(this: Value) => Value, (this: Value, value: Value) => void] {
  const { fget, fset } = attribute?.constructor === Property ? (attribute as Property) : { fget: null, fset: null };
  return [
    typeof fget === "function"
      ? function () {
          return fget(this);
        }
      : function () {
          return bindDescriptor(attribute, this, type);
        },
    typeof fset === "function"
      ? function (value) {
          fset(this, value);
        }
      : function (value) {
          writeDescriptor(attribute, this, value);
        },
  ];
}

function cacheRead(type: PyType, name: string, resolution: Resolution): void {
  const { attribute, binds, isData, slotKey } = resolution;
  resolution.readCached = true;
  if (attribute === undefined || !readsGenerically(type) || slotKey !== undefined) return;
  if (!binds && !isData) return cacheValue(type, `$${name}`, attribute);
  // An AttributeError from a descriptor must reach `__getattr__`, which an inline read would not do.
  const inline = binds && (typeof attribute === "function" || lookupInMro(type, "__getattr__") === undefined);
  const [get, set] = accessorsOf(type, attribute);
  cacheAccessor(type, `$${name}`, inline ? get : undefined, isData ? set : undefined);
}

/** `object.__getattribute__`, giving `undefined` for a missing attribute. */
export function genericRead(self: Value, name: string): Value | undefined {
  const type = typeOf(self);
  const resolution = resolve(type, name);
  const { attribute, binds } = resolution;
  if (infoOf(type).hasDict && !(binds && resolution.isData)) {
    const own = isType(self) ? infoOf(self).dict.get(name) : readOwn(self as Value & Instance, name);
    if (own !== undefined) return own;
  }
  if (attribute === undefined) return undefined;
  if (!resolution.readCached && typeof self === "object") cacheRead(type, name, resolution);
  return binds ? bindDescriptor(attribute, self, type) : attribute;
}

/** May give `undefined` or raise AttributeError for a missing attribute, whichever is cheaper. */
function read(self: Value, name: string): Value | undefined {
  const type = typeOf(self);
  const reader = readerOf(type);
  const fallback = specialOf(type, "__getattr__");
  if (fallback === undefined) return reader(self as never, name);
  try {
    const value = reader(self as never, name);
    if (value !== undefined) return value;
  } catch (error) {
    if (!isAttributeError(error)) throw error;
  }
  refuseIfLeftOut(self, name);
  return fallback(self, name);
}

export function getattr(self: Value, name: string): Value {
  const value = read(self, name);
  if (value === undefined) throw missingAttribute(self, name);
  return value;
}

/** `getattr`, giving `undefined` where an attribute is plainly missing. A hook's AttributeError still propagates. */
export function readAttribute(self: Value, name: string): Value | undefined {
  const value = read(self, name);
  if (value === undefined) refuseIfLeftOut(self, name);
  return value;
}

/** `getattr`, giving `undefined` in place of AttributeError. */
export function findattr(self: Value, name: string): Value | undefined {
  try {
    return readAttribute(self, name);
  } catch (error) {
    if (isAttributeError(error)) return undefined;
    throw error;
  }
}

export function callMethod(self: Value, name: string, ...args: Value[]): Value {
  return getMethod(self, name)(self, ...args);
}

/** A value that was read from `self`, as a function that takes `self` first. */
export function asMethodOf(self: Value, value: Value): Callable {
  if (isBoundMethod(value) && value.self === self && typeof value.func === "function") return value.func;
  const target = callable(value);
  const adapter: Callable = (_self, ...args) => target(...args);
  adapter.withKeywords = (args, keywords) => callWith(value, args.slice(1), keywords);
  return adapter;
}

/** `self.name` as a function that takes `self` first, so that a method needs no bound object. */
export function getMethod(self: Value, name: string): Callable {
  const type = typeOf(self);
  const info = infoOf(type);
  const resolution = resolve(type, name);
  if (!info.hasDict || (self as Instance).replacedDict === undefined) {
    if (resolution.method !== undefined) return resolution.method;
    if (resolution.binds && readsGenerically(type) && !info.stored.has(name)) {
      const method = (resolution.method = unboundMethod(resolution.attribute!, type));
      if (method !== undefined) return (cacheValue(type, `_${name}`, method), method);
    }
  }
  const value = getattr(self, name);
  const method = asMethodOf(self, value);
  if (isType(self) && properties(self)[`$${name}`] === value) properties(self)[`_${name}`] = method;
  return method;
}

/** `object.__setattr__`, or `object.__delattr__` when `value` is undefined. */
export function genericWrite(self: Value, name: string, value: Value | undefined): void {
  const type = typeOf(self);
  const { attribute, isData } = resolve(type, name);
  if (isData) return writeDescriptor(attribute!, self, value);
  if (!infoOf(type).hasDict) {
    const owner = `'${typeName(self)}' object`;
    if (attribute !== undefined) throw attributeError(`${owner} attribute '${name}' is read-only`, self, name);
    const why = hasWriteHook(type) ? "" : " and no __dict__ for setting new attributes";
    throw attributeError(`${owner} has no attribute '${name}'${why}`, self, name);
  }
  if (value !== undefined) writeOwn(self as Value & Instance, name, value);
  else if (!deleteOwn(self as Value & Instance, name)) {
    throw attributeError(`'${typeName(self)}' object has no attribute '${name}'`, self, name);
  }
}

function hasWriteHook(type: PyType): boolean {
  return lookupInMro(type, "__setattr__") !== lookupInMro(objectType, "__setattr__");
}

function cacheWrite(type: PyType, name: string, resolution: Resolution): void {
  resolution.writeCached = true;
  if (hasReadHook(type)) return;
  if (resolution.isData && resolution.slotKey === undefined) {
    // The store reaches the accessor on the prototype.
    if (!readsGenerically(type)) return;
    if (!resolution.readCached) cacheRead(type, name, resolution);
  } else if (resolution.binds && !resolution.isData) return;
  cacheValue(type, `set$${name}`, true);
}

export function setattr(self: Value, name: string, value: Value): void {
  const type = typeOf(self);
  if (hasWriteHook(type)) {
    specialOf(type, "__setattr__")!(self, name, value);
    return;
  }
  const resolution = resolve(type, name);
  genericWrite(self, name, value);
  if (resolution.writeCached || typeof self !== "object" || (self as Instance).replacedDict) return;
  // A descriptor may have changed the class as it ran.
  if (resolve(type, name) === resolution && !hasWriteHook(type)) cacheWrite(type, name, resolution);
}

export function delattr(self: Value, name: string): void {
  specialOf(typeOf(self), "__delattr__")!(self, name);
}
