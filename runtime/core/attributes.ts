// Reading, writing and deleting attributes: the slow paths behind the inline caches.
import { refuseIfLeftOut } from "../modules/left-out.ts";

import { objectType } from "../types/object/type.ts";
import { getterFor, setterFor } from "./accessors.ts";
import { specialOf } from "./calls.ts";

import { bindDescriptor, writeDescriptor } from "./descriptors.ts";
import { attributeError, isAttributeError, typeError } from "./errors.ts";
import { cacheAccessor, cacheValue } from "./inline-cache.ts";
import { deleteOwn, type Instance, readOwn, writeOwn } from "./instance-storage.ts";
import { linked, type Members, rawMethod } from "./members.ts";
import { missingAttribute } from "./missing-attribute.ts";
import { type Resolution, resolve } from "./resolution.ts";
import { strValue } from "./strings.ts";
import { type AttributeReader, infoOf, isType, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import { type Callable, type Value } from "./values.ts";

export { asMethodOf, callMethod, getMethod } from "./method-lookup.ts";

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

function cacheRead(type: PyType, name: string, resolution: Resolution): void {
  const { attribute, binds, isData, slotKey, inlineKey } = resolution;
  resolution.readCached = true;
  if (attribute === undefined || !readsGenerically(type) || slotKey !== undefined) return;
  if (!binds && !isData) return cacheValue(type, inlineKey, attribute);
  if (name === "__class__" && attribute === lookupInMro(objectType, name)) return cacheValue(type, inlineKey, type);
  // An AttributeError from a descriptor must reach `__getattr__`, which an inline read would not do.
  const inline = binds && (typeof attribute === "function" || lookupInMro(type, "__getattr__") === undefined);

  cacheAccessor(
    type,
    inlineKey,
    inline ? getterFor(type, attribute) : undefined,
    isData ? setterFor(attribute) : undefined,
  );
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
  const info = infoOf(type);
  const reader = info.reader ?? readerOf(type);
  if (info.readFallback === undefined) info.readFallback = specialOf(type, "__getattr__") ?? null;
  const fallback = info.readFallback;
  if (fallback === null) return reader(self as never, name);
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

/** `object.__setattr__`, or `object.__delattr__` when `value` is undefined. */
export function genericWrite(self: Value, name: string, value: Value | undefined): void {
  const type = typeOf(self);
  const { attribute, isData } = resolve(type, name);
  if (isData) return writeDescriptor(attribute!, self, value);
  if (!infoOf(type).hasDict) {
    const owner = `'${typeName(self)}' object`;
    if (attribute !== undefined) throw attributeError(`${owner} attribute '${name}' is read-only`, self, name);
    const why = writeHookOf(type) ? "" : " and no __dict__ for setting new attributes";
    throw attributeError(`${owner} has no attribute '${name}'${why}`, self, name);
  }
  if (value !== undefined) writeOwn(self as Value & Instance, name, value);
  else if (!deleteOwn(self as Value & Instance, name)) {
    throw attributeError(`'${typeName(self)}' object has no attribute '${name}'`, self, name);
  }
}

function writeHookOf(type: PyType): Callable | null {
  const info = infoOf(type);
  if (info.writeHook !== undefined) return info.writeHook;
  const standard = lookupInMro(type, "__setattr__") === lookupInMro(objectType, "__setattr__");
  return (info.writeHook = standard ? null : specialOf(type, "__setattr__")!);
}

function cacheWrite(type: PyType, name: string, resolution: Resolution): void {
  resolution.writeCached = true;
  if (hasReadHook(type) || name === "__class__") return;
  if (resolution.isData && resolution.slotKey === undefined) {
    // The store reaches the accessor on the prototype.
    if (!readsGenerically(type)) return;
    if (!resolution.readCached) cacheRead(type, name, resolution);
  } else if (resolution.binds && !resolution.isData) return;
  cacheValue(type, `set$${name}`, true);
}

export function setattr(self: Value, name: string, value: Value): void {
  const type = typeOf(self);
  const hook = writeHookOf(type);
  if (hook !== null) return void hook(self, name, value);
  const resolution = resolve(type, name);
  if (resolution.storesPlainly && !resolution.isData) writeOwn(self as Value & Instance, name, value);
  else genericWrite(self, name, value);
  if (resolution.writeCached || typeof self !== "object" || (self as Instance).replacedDict) return;
  if (infoOf(type).stored.get(name) !== undefined) return;
  // A descriptor may have changed the class as it ran.
  if (resolve(type, name) === resolution && writeHookOf(type) === null) cacheWrite(type, name, resolution);
}

export function delattr(self: Value, name: string): void {
  specialOf(typeOf(self), "__delattr__")!(self, name);
}
