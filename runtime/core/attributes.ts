// Reading, writing and deleting attributes: the slow paths behind the inline caches.
import { Property } from "../types/descriptors/property.ts";
import { objectType } from "../types/object/type.ts";
import { callable, callWith, specialOf, unboundMethod } from "./calls.ts";
import { bindDescriptor, hasGetter, isDataDescriptor, writeDescriptor } from "./descriptors.ts";
import { attributeError, isAttributeError } from "./errors.ts";
import { cacheGetter, cacheValue } from "./inline-cache.ts";
import { deleteOwn, type Instance, isInlineSlot, readOwn, writeOwn } from "./instance-storage.ts";
import { missingAttribute } from "./missing-attribute.ts";
import { type AttributeReader, infoOf, isType, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import { type Callable, properties, type Value } from "./values.ts";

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

function cacheRead(type: PyType, name: string, attribute: Value): void {
  if (readerOf(type) !== genericRead || isInlineSlot(type, attribute, name)) return;
  const key = `$${name}`;
  if (!hasGetter(attribute)) {
    if (!isDataDescriptor(attribute)) cacheValue(type, key, attribute);
    return;
  }
  // An AttributeError from a descriptor must reach `__getattr__`, which an inline read would not do.
  if (typeof attribute !== "function" && lookupInMro(type, "__getattr__") !== undefined) return;
  const fget = attribute?.constructor === Property ? (attribute as Property).fget : null;
  if (typeof fget === "function") {
    cacheGetter(type, key, function () {
      return fget(this);
    });
  } else {
    cacheGetter(type, key, function () {
      return bindDescriptor(attribute, this, type);
    });
  }
}

/** `object.__getattribute__`, giving `undefined` for a missing attribute. */
export function genericRead(self: Value, name: string): Value | undefined {
  const type = typeOf(self);
  const attribute = lookupInMro(type, name);
  if (infoOf(type).hasDict && !(attribute !== undefined && isDataDescriptor(attribute) && hasGetter(attribute))) {
    const own = readOwn(self as Value & Instance, name);
    if (own !== undefined) return own;
  }
  if (attribute === undefined) return undefined;
  if (typeof self === "object") cacheRead(type, name, attribute);
  return bindDescriptor(attribute, self, type);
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
  return fallback(self, name);
}

export function getattr(self: Value, name: string): Value {
  const value = read(self, name);
  if (value === undefined) throw missingAttribute(self, name);
  return value;
}

/** `getattr`, giving `undefined` in place of AttributeError. */
export function findattr(self: Value, name: string): Value | undefined {
  try {
    return read(self, name);
  } catch (error) {
    if (isAttributeError(error)) return undefined;
    throw error;
  }
}

export function callMethod(self: Value, name: string, ...args: Value[]): Value {
  return getMethod(self, name)(self, ...args);
}

/** `self.name` as a function that takes `self` first, so that a method needs no bound object. */
export function getMethod(self: Value, name: string): Callable {
  const type = typeOf(self);
  const info = infoOf(type);
  const attribute = lookupInMro(type, name);
  if (attribute !== undefined && readerOf(type) === genericRead && !info.stored.has(name)) {
    const method = (self as Instance | null)?.replacedDict ? undefined : unboundMethod(attribute, type);
    if (method !== undefined) {
      if (properties(info.instanceClass?.prototype ?? info)[`_${name}`] !== method)
        cacheValue(type, `_${name}`, method);
      return method;
    }
  }
  const value = getattr(self, name);
  const target = callable(value);
  const adapter: Callable = (_self, ...args) => target(...args);
  adapter.withKeywords = (args, keywords) => callWith(value, args.slice(1), keywords);
  if (isType(self) && properties(self)[`$${name}`] === value) properties(self)[`_${name}`] = adapter;
  return adapter;
}

/** `object.__setattr__`, or `object.__delattr__` when `value` is undefined. */
export function genericWrite(self: Value, name: string, value: Value | undefined): void {
  const type = typeOf(self);
  const attribute = lookupInMro(type, name);
  if (attribute !== undefined && isDataDescriptor(attribute)) return writeDescriptor(attribute, self, value);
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

export function setattr(self: Value, name: string, value: Value): void {
  const type = typeOf(self);
  if (hasWriteHook(type)) {
    specialOf(type, "__setattr__")!(self, name, value);
    return;
  }
  genericWrite(self, name, value);
  const attribute = lookupInMro(type, name);
  const plain =
    attribute === undefined ||
    isInlineSlot(type, attribute, name) ||
    !(hasGetter(attribute) || isDataDescriptor(attribute));
  if (plain && typeof self === "object" && !hasReadHook(type) && !(self as Instance).replacedDict) {
    cacheValue(type, `set$${name}`, true);
  }
}

export function delattr(self: Value, name: string): void {
  specialOf(typeOf(self), "__delattr__")!(self, name);
}
