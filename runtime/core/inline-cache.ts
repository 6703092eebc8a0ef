// The caches that generated code reads at each site, kept as properties so that V8's own inline caches serve them.
//
//   o.x        reads `o.$x`: an instance's own attribute, or what its class's prototype has cached
//   o.f(a)     reads `o._f`: a function that takes `o` first
//   o.x = v    reads `o.set$x`: true when a plain store to `o.$x` is right
//
// `undefined` sends the site to the slow path, which fills the cache. Changing a class empties it.
import { objectType } from "../types/object/type.ts";
import { typeType } from "../types/type/type.ts";
import { isDataDescriptor } from "./descriptors.ts";
import { notImplementedError } from "./errors.ts";
import { CACHE_KEY, defineData, maskKey, prototypeOf } from "./layout.ts";
import { infoOf, isSubtype, type PyType, table } from "./type.ts";
import { properties, type Value } from "./values.ts";

/** A plain store where that will do: redefining a property makes V8 throw optimised code away. */
function put(holder: object, key: string, value: Value | undefined): void {
  if (Object.getOwnPropertyDescriptor(holder, key)?.writable) properties(holder)[key] = value;
  else defineData(holder, key, value);
}

export function cacheValue(type: PyType, key: string, value: Value): void {
  const prototype = prototypeOf(type);
  put(prototype, key, value);
  maskKey(prototype, key);
}

export function cacheGetter(type: PyType, key: string, get: (this: Value) => Value): void {
  const prototype = prototypeOf(type);
  if (Object.getOwnPropertyDescriptor(prototype, key)?.get) return;
  Object.defineProperty(prototype, key, { get, enumerable: true, configurable: true });
  maskKey(prototype, key);
}

function forget(holder: object | undefined, keys: readonly string[] | undefined): void {
  if (holder === undefined) return;
  for (const key of keys ?? Object.keys(holder).filter((own) => CACHE_KEY.test(own))) {
    if (Object.hasOwn(holder, key)) put(holder, key, undefined);
  }
}

/** Empties the caches of a class and its subclasses, for one name or for all. */
export function invalidate(type: PyType, name?: string): void {
  const info = infoOf(type);
  const keys = name === undefined ? undefined : [`$${name}`, `_${name}`, `set$${name}`];
  if (name === undefined) {
    info.lookups = table();
    info.methods = table();
    info.reader = info.construct = undefined;
  } else info.lookups[name] = info.methods[name] = undefined;
  forget(info.instanceClass?.prototype as object | undefined, keys);
  forget(type, keys);
  for (const subclass of info.subclasses) invalidate(subclass, name);
}

/** An instance attribute may hide a method, so the class no longer answers for it. */
export function noteStored(type: PyType, name: string): void {
  const info = infoOf(type);
  if (info.stored.has(name)) return;
  info.stored.add(name);
  forget(info.instanceClass?.prototype as object | undefined, [`_${name}`]);
}

/** An instance's own property always wins an inline read, and instances cannot be found again to move it. */
function refuseToHideStored(type: PyType, name: string, value: Value): void {
  const info = infoOf(type);
  const hook = name === "__getattribute__";
  if (hook ? info.stored.size > 0 : info.stored.has(name) && isDataDescriptor(value)) {
    throw notImplementedError(
      `py2js cannot add ${hook ? name : `the data descriptor '${name}'`} to class '${info.name}' ` +
        `after instances have stored ${hook ? "attributes" : "that attribute"}`,
    );
  }
  for (const subclass of info.subclasses)
    if (!infoOf(subclass).dict.has(name)) refuseToHideStored(subclass, name, value);
}

/** Sets an entry of a class's dict, or deletes it when `value` is undefined. */
export function setClassAttribute(type: PyType, name: string, value: Value | undefined): void {
  const { dict } = infoOf(type);
  if (value === undefined) dict.delete(name);
  else {
    refuseToHideStored(type, name, value);
    dict.set(name, value);
  }
  // A metaclass decides how its classes are read and called, and a descriptor's class how it is, wherever it stands.
  if (/^__(get|set|delete)__$/.test(name) || isSubtype(type, typeType)) invalidate(objectType);
  else invalidate(type, /^__(new|init|getattr|getattribute|setattr)__$/.test(name) ? undefined : name);
}
